# Swashbuckle lists a parent that is not abstract beside its children, once for each media type.
openapi: 3.0.1
info: { title: Tickets, version: v1 }
paths:
  /tickets#$type=single:
    post:
      operationId: IssueSingle
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Ticket'
          application/*+json:
            schema:
              $ref: '#/components/schemas/Ticket'
      responses:
        '200': { description: OK }
    x-overload-origin:
      encoding: discriminator
      pathItem:
        post:
          operationId: Issue
          requestBody:
            content:
              application/json:
                schema:
                  oneOf:
                    - $ref: '#/components/schemas/Ticket'
                    - $ref: '#/components/schemas/SeasonTicket'
              application/*+json:
                schema:
                  oneOf:
                    - $ref: '#/components/schemas/Ticket'
                    - $ref: '#/components/schemas/SeasonTicket'
          responses: (same)
  /tickets#$type=season:
    post:
      operationId: IssueSeason
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeasonTicket'
          application/*+json:
            schema:
              $ref: '#/components/schemas/SeasonTicket'
      responses:
        '200': { description: OK }
components:
  schemas:
    Ticket:
      required: [$type]
      type: object
      properties:
        $type: { type: string }
      discriminator:
        propertyName: $type
        mapping:
          single: '#/components/schemas/Ticket'
          season: '#/components/schemas/SeasonTicket'
    SeasonTicket:
      allOf:
        - $ref: '#/components/schemas/Ticket'
        - { type: object, properties: { months: { type: integer } } }

# Swashbuckle lists a parent that is not abstract beside its children, once for each media type.
openapi: 3.0.1
info: { title: Tickets, version: v1 }
paths:
  /tickets:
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

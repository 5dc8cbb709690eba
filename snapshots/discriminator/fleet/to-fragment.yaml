# Written by hand: an Action parameter beside an exploded object, and responses mapped by the same values.
openapi: 3.0.0
info:
  title: Fleet
  version: '2020-02-02'
paths:
  /#Action=Park:
    post:
      operationId: postPark
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Park] } }
        - name: Van
          in: query
          required: true
          schema: { type: string }
        - name: Bay
          in: query
          schema: { type: integer }
      responses:
        '200':
          description: Done
          content:
            '*/*':
              schema:
                $ref: '#/components/schemas/ParkOutput'
    x-overload-origin:
      encoding: discriminator
      pathItem:
        post:
          operationId: POST
          parameters:
            - { name: Action, in: query, required: true, schema: { type: string, enum: [Park, Refuel] } }
            - name: params
              in: query
              required: true
              style: form
              explode: true
              schema:
                oneOf:
                  - $ref: '#/components/schemas/ParkParams'
                  - $ref: '#/components/schemas/RefuelParams'
                discriminator:
                  propertyName: Action
                  mapping:
                    Park: '#/components/schemas/ParkParams'
                    Refuel: '#/components/schemas/RefuelParams'
          responses:
            '200':
              description: Done
              content:
                '*/*':
                  schema:
                    oneOf:
                      - $ref: '#/components/schemas/ParkOutput'
                      - $ref: '#/components/schemas/RefuelOutput'
                    discriminator:
                      propertyName: Action
                      mapping:
                        Park: '#/components/schemas/ParkOutput'
                        Refuel: '#/components/schemas/RefuelOutput'
  /#Action=Refuel:
    post:
      operationId: postRefuel
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Refuel] } }
        - name: Van
          in: query
          required: true
          schema: { type: string }
        - name: Litres
          in: query
          required: true
          schema: { type: number }
      responses:
        '200':
          description: Done
          content:
            '*/*':
              schema:
                $ref: '#/components/schemas/RefuelOutput'
components:
  schemas:
    ParkParams:
      type: object
      required: [Van]
      properties:
        Van: { type: string }
        Bay: { type: integer }
    ParkOutput:
      type: object
      properties:
        Bay: { type: integer }
    RefuelParams:
      type: object
      required: [Van, Litres]
      properties:
        Van: { type: string }
        Litres: { type: number }
    RefuelOutput:
      type: object
      properties:
        Cost: { type: number }

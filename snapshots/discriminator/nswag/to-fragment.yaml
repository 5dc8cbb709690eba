# NSwag names only the parent, in a oneOf of one, and maps the children on it. It marks abstract classes.
openapi: 3.0.0
info: { title: Garden, version: 1.0.0 }
paths:
  /chores#discriminator=Mow:
    post:
      operationId: Chores_AddMow
      requestBody:
        x-name: chore
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Mow'
      responses:
        '204': { description: '' }
    x-overload-origin:
      encoding: discriminator
      pathItem:
        post:
          operationId: Chores_Add
          requestBody:
            x-name: chore
            content:
              application/json:
                schema:
                  oneOf:
                    - $ref: '#/components/schemas/Chore'
          responses: (same)
  /chores#discriminator=Water:
    post:
      operationId: Chores_AddWater
      requestBody:
        x-name: chore
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Water'
      responses:
        '204': { description: '' }
components:
  schemas:
    Chore:
      type: object
      discriminator:
        propertyName: discriminator
        mapping:
          Mow: '#/components/schemas/Mow'
          Water: '#/components/schemas/Water'
      x-abstract: true
      required: [discriminator]
      properties:
        discriminator: { type: string }
    LawnChore:
      allOf:
        - $ref: '#/components/schemas/Chore'
        - { type: object, x-abstract: true }
    Mow:
      allOf:
        - $ref: '#/components/schemas/LawnChore'
    Water:
      allOf:
        - $ref: '#/components/schemas/Chore'
        - { type: object, properties: { litres: { type: number } } }

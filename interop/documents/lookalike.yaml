# Bodies and responses without a tag, each of which a tool could take for another overload's: one name has two types,
# one response has a default, and another is a dictionary.
openapi: 3.0.3
info: { title: Doors, version: '1' }
paths:
  /doors#by=badge:
    post:
      operationId: openByBadge
      summary: Open with a badge
      parameters:
        - { name: by, in: query, required: true, schema: { type: string, enum: [badge] } }
        - { name: door, in: query, schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [code], properties: { code: { type: integer } } }
      responses:
        '200':
          description: Who came in
          content:
            application/json:
              schema:
                type: object
                properties:
                  holder: { type: string }
                  access: { type: string, default: guest }
  /doors#by=keypad:
    post:
      operationId: openByKeypad
      summary: Open with the keypad
      parameters:
        - { name: by, in: query, required: true, schema: { type: string, enum: [keypad] } }
        - { name: door, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [code], properties: { code: { type: string } } }
      responses:
        '200':
          description: How often the code has opened each door
          content:
            application/json:
              schema:
                type: object
                additionalProperties: { type: integer }
              example: { front: 1, back: 1 }

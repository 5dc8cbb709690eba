# The bodies have no tag, and the first fits every request. One overload has an array header.
openapi: 3.0.3
info: { title: Tables, version: '1' }
paths:
  /tables#X-Target=List:
    post:
      operationId: listTables
      summary: List tables
      parameters:
        - { name: X-Target, in: header, required: true, schema: { type: string, enum: [List] } }
        - { name: X-Fields, in: header, schema: { type: array, items: { type: string } } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                limit: { type: integer, default: 20 }
                options: { $ref: '#/components/schemas/ListOptions' }
      responses:
        '200':
          description: The tables
          content:
            application/json:
              schema:
                type: object
                properties:
                  names: { type: array, items: { type: string } }
                  notes:
                    type: array
                    items: { type: object, properties: { hint: { type: string } } }
  /tables#X-Target=Create:
    post:
      operationId: createTable
      summary: Create a table
      parameters:
        - { name: X-Target, in: header, required: true, schema: { type: string, enum: [Create] } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                columns: { type: array, items: { type: string } }
                options: { type: object, properties: { replicas: { type: integer } } }
      responses:
        '200':
          description: The table
          content:
            application/json:
              schema:
                type: object
                properties:
                  table: { type: object, properties: { name: { type: string } } }
                  notes:
                    type: array
                    items: { type: object, properties: { warning: { type: string } } }
components:
  schemas:
    ListOptions:
      type: object
      additionalProperties: false
      properties:
        sorted: { type: boolean }

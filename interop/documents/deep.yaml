# A parameter with more segments than `expanded` writes by default.
openapi: 3.0.3
info: { title: Archive, version: '1' }
paths:
  /archive/{key+}:
    get:
      operationId: getEntry
      summary: Get an entry
      parameters:
        - $ref: '#/components/parameters/Key'
      responses:
        '200':
          description: The entry
          content:
            application/json:
              schema: { type: object, properties: { size: { type: integer } } }
  /archive/{key+}#since:
    get:
      operationId: countChanges
      summary: Count the changes to an entry
      parameters:
        - $ref: '#/components/parameters/Key'
        - { name: since, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The count
          content:
            application/json:
              schema: { type: object, properties: { changes: { type: integer } } }
components:
  parameters:
    Key: { name: key, in: path, required: true, schema: { type: string } }

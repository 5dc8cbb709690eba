# Overloads of a path whose parameter spans segments.
openapi: 3.0.3
info: { title: Files, version: '1' }
paths:
  /files/{path+}:
    get:
      operationId: getFile
      summary: Get a file
      parameters:
        - $ref: '#/components/parameters/Path'
      responses:
        '200':
          description: The file
          content:
            application/json:
              schema: { type: object, properties: { text: { type: string } } }
  /files/{path+}#revision:
    get:
      operationId: getRevision
      summary: Get a revision
      parameters:
        - $ref: '#/components/parameters/Path'
        - { name: revision, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The revision
          content:
            application/json:
              schema: { type: object, properties: { author: { type: string } } }
components:
  parameters:
    Path: { name: path, in: path, required: true, schema: { type: string } }

openapi: 3.0.3
info: { title: Wiki, version: '1' }
paths:
  # A page's path has slashes.
  /pages/{path+}#Rename:
    post:
      operationId: renamePage
      summary: Rename a page
      parameters:
        - $ref: '#/components/parameters/Path'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [action, title]
              properties:
                action: { type: string, enum: [rename] }
                title: { type: string }
                redirect: { type: boolean, default: true } # keeps old links alive
      responses:
        '204': { description: Done }
  /pages/{path+}#Lock:
    post:
      operationId: lockPage
      summary: Lock a page
      parameters:
        - $ref: '#/components/parameters/Path'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [action]
              properties:
                action: { type: string, enum: [lock] }
      responses:
        '204': { description: Done }
components:
  parameters:
    Path: { name: path, in: path, required: true, schema: { type: string } }

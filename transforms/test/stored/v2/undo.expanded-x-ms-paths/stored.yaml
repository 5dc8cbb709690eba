openapi: 3.0.3
info: { title: Wiki, version: '1' }
paths:
  /pages/{path1}:
    x-overload-base: added
  /pages/{path1}/{path2}:
    x-overload-base: added
x-ms-paths:
  # A page's path has slashes.
  /pages/{path1}?_overload=Rename:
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
    x-overload-template: /pages/{path+}
  /pages/{path1}/{path2}?_overload=Rename:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
    post:
      operationId: renamePage_2
      summary: Rename a page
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
                redirect: { type: boolean, default: true }
      responses:
        '204': { description: Done }
    x-overload-copy: { of: '/pages/{path1}', checksum: cb7a104d4 }
  /pages/{path1}?_overload=Lock:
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
    x-overload-template: /pages/{path+}
  /pages/{path1}/{path2}?_overload=Lock:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
    post:
      operationId: lockPage_2
      summary: Lock a page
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
    x-overload-copy: { of: '/pages/{path1}', checksum: c5daaf065 }
components:
  parameters:
    Path: { name: path1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: path } }

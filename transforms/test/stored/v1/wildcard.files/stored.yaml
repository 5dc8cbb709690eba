# Any depth, then a fixed pattern.
openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /site/{path1}:
    get:
      operationId: getFirst
      parameters:
        - name: path1
          in: path
          required: true
          schema:
            type: string
          x-overload-spelling: { name: path }
      responses:
        '200': { description: Found }
    x-overload-template: /site/{path=**}
  /site/{path1}/{path2}:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFirst_2
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{path1}', checksum: c1ca0ac38 }
  /site/{path1}/{path2}/{path3}:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
      - name: path3
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFirst_3
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{path1}', checksum: c415a73eb }
  /v1/shelves/{name1}/books/{name2}:
    get:
      operationId: getSecond
      parameters:
        - { name: name1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: name } }
        - name: name2
          in: path
          required: true
          schema: { type: string }
          x-overload-spelling: added
      responses:
        '200': { description: Found }
    x-overload-template: /v1/{name=shelves/*/books/*}

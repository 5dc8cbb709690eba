# Any depth, then a fixed pattern.
openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /site/{path}:
    get:
      operationId: getFirst
      parameters:
        - name: path
          in: path
          required: true
          schema:
            type: string
          x-multi-segment: true
          x-overload-spelling: { added: [x-multi-segment] }
      responses:
        '200': { description: Found }
    x-overload-template: /site/{path=**}
  /v1/{name}:
    get:
      operationId: getSecond
      parameters:
        - { name: name, in: path, required: true, schema: { type: string, pattern: '^shelves/[^/]+/books/[^/]+$' }, x-multi-segment: true, x-overload-spelling: { schema: { type: string }, added: [x-multi-segment] } }
      responses:
        '200': { description: Found }
    x-overload-template: /v1/{name=shelves/*/books/*}

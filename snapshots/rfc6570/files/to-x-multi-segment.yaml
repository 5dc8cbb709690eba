# Reserved expansion, then exploded segments.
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
    x-overload-template: /site/{+path}
  /objects/{key}:
    get:
      operationId: getSecond
      parameters:
        - { name: key, in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { added: [x-multi-segment] } }
      responses:
        '200': { description: Found }
    x-overload-template: /objects{/key*}

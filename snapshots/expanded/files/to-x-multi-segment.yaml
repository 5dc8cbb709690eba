openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /files/{path}:
    parameters:
      - { name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { added: [x-multi-segment] } }
    get:
      operationId: getFile
      responses:
        '200': { description: The file }
    x-overload-template: /files/{path+}

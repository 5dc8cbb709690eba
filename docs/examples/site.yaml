# One parameter holds slashes and says so, as API Gateway writes it. Another holds slashes and does not say so.
openapi: 3.0.3
info:
  title: Site
  version: 1.0.0
paths:
  /site/{path+}:
    get:
      operationId: getPage
      parameters:
        - { name: path, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The page }
  /objects/{key}:
    get:
      operationId: getObject
      parameters:
        - { name: key, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The object }

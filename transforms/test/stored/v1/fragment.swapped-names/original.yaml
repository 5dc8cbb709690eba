openapi: 3.0.3
info:
  title: Moves
  version: '1'
paths:
  /moves/{from}/{to}#forth:
    post:
      operationId: forth
      parameters:
        - { name: from, in: path, required: true, schema: { type: string } }
        - { name: to, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Moved
          links:
            undo:
              operationId: back
              parameters:
                from: $request.path.to
  /moves/{to}/{from}#back:
    post:
      operationId: back
      parameters:
        - { name: to, in: path, required: true, schema: { type: string } }
        - { name: from, in: path, required: true, schema: { type: string } }
      responses:
        '201':
          description: Moved back
          links:
            look:
              operationId: forth
              parameters:
                to: $request.path.from
    get:
      operationId: read
      parameters:
        - { name: to, in: path, required: true, schema: { type: string } }
        - { name: from, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The move
      x-amazon-apigateway-integration:
        requestParameters:
          integration.request.path.it: method.request.path.from

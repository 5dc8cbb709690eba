openapi: 3.0.3
info:
  title: Moves
  version: '1'
paths:
  /moves/{from}/{to}:
    post:
      operationId: postMovesByTo
      summary: forth / back
      description: |-
        One of 2 operations:

        - **forth**
        - **back**
      parameters:
        - { name: from, in: path, required: true, schema: { type: string } }
        - { name: to, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Moved
          links:
            undo:
              operationId: postMovesByTo
              parameters:
                from: $request.path.to
        '201':
          description: Moved back
          links:
            look:
              operationId: postMovesByTo
              parameters:
                to: $request.path.from
      x-overloads:
        - key: '#forth'
          operation:
            operationId: forth
            parameters:
              - path.from
              - path.to
            responses: ['200']
        - key: /moves/{to}/{from}#back
          operation:
            operationId: back
            parameters:
              - path.from
              - path.to
            responses: ['201']
      x-overloads-meta:
        version: 1
        checksum: 8ae34c23-d7f935b3-2
    get:
      operationId: read
      parameters:
        - { name: from, in: path, required: true, schema: { type: string } }
        - { name: to, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The move
      x-amazon-apigateway-integration:
        requestParameters:
          integration.request.path.it: method.request.path.from
      x-overloads:
        - key: /moves/{to}/{from}#back
x-overload-references:
  - at: '#/paths/~1moves~1%7Bfrom%7D~1%7Bto%7D%23forth/post/responses/200/links/undo/operationId'
    was: back
    now: postMovesByTo
  - at: '#/paths/~1moves~1%7Bto%7D~1%7Bfrom%7D%23back/post/responses/201/links/look/operationId'
    was: forth
    now: postMovesByTo

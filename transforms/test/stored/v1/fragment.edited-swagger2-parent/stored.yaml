swagger: '2.0'
info: { title: Gates, version: '1' }
paths:
  /gates:
    post:
      operationId: postGates
      summary: raise / lower
      description: |-
        One of 2 operations, chosen by the body property `move`:

        - **raise** (`raise`)
        - **lower** (`lower`)
      parameters:
        - name: body
          in: body
          required: true
          schema:
            $ref: '#/definitions/PostGatesRequest'
      responses:
        '204': { description: Done }
      x-overloads:
        - key: '#Raise'
          when: { body.move: raise }
          operation:
            operationId: raise
            parameters:
              - name: body
                in: body
                required: true
                schema: (inlining raise/allOf/1)
            responses: ['204']
        - key: '#Lower'
          when: { body.move: lower }
          operation:
            operationId: lower
            parameters:
              - name: body
                in: body
                required: true
                schema: (inlining lower/allOf/1)
            responses: ['204']
      x-overloads-meta:
        version: 1
        schemas: [PostGatesRequest, raise, lower]
        checksum: 1c54363b-fe26fdbb-2
definitions:
  PostGatesRequest:
    description: How the gate is to move
    type: object
    discriminator: move
    required: [move]
    properties:
      move:
        type: string
        enum: [raise, lower]
  raise:
    x-discriminator-value: raise
    allOf:
      - $ref: '#/definitions/PostGatesRequest'
      - { type: object, required: [move], properties: { move: { type: string, enum: [raise] }, height: { type: integer } } }
  lower:
    x-discriminator-value: lower
    allOf:
      - $ref: '#/definitions/PostGatesRequest'
      - { type: object, required: [move], properties: { move: { type: string, enum: [lower] } } }

swagger: '2.0'
info: { title: Meters, version: '1' }
paths:
  /meters:
    post:
      operationId: postMeters
      summary: read / reset
      description: |-
        One of 2 operations:

        - **read**
        - **reset**
      parameters:
        - name: body
          in: body
          required: true
          schema:
            type: object
            description: What to do with the meter
      responses:
        '204': { description: Done }
      x-overloads:
        - key: '#Read'
          operation:
            operationId: read
            parameters:
              - name: body
                in: body
                required: true
                schema: { type: object, additionalProperties: false, properties: { value: { type: integer } } }
            responses: ['204']
        - key: '#Reset'
          operation:
            operationId: reset
            parameters:
              - name: body
                in: body
                required: true
                schema: { type: object, additionalProperties: false, properties: { reason: { type: string } } }
            responses: ['204']
      x-overloads-meta:
        version: 1
        checksum: 9eac1603-a4c5b1a7-2

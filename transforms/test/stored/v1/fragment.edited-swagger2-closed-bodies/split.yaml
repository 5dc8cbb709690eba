swagger: '2.0'
info: { title: Meters, version: '1' }
paths:
  /meters#Read:
    post:
      operationId: read
      parameters:
        - name: body
          in: body
          required: true
          schema: { type: object, additionalProperties: false, properties: { value: { type: integer } }, description: What to do with the meter }
      responses:
        '204': { description: Done }
  /meters#Reset:
    post:
      operationId: reset
      parameters:
        - name: body
          in: body
          required: true
          schema: { type: object, additionalProperties: false, properties: { reason: { type: string } }, description: What to do with the meter }
      responses:
        '204': { description: Done }

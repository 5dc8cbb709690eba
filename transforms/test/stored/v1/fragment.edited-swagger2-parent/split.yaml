swagger: '2.0'
info: { title: Gates, version: '1' }
paths:
  /gates#Raise:
    post:
      operationId: raise
      parameters:
        - name: body
          in: body
          required: true
          schema: { type: object, required: [move], properties: { move: { type: string, enum: [raise] }, height: { type: integer } }, description: How the gate is to move }
      responses:
        '204': { description: Done }
  /gates#Lower:
    post:
      operationId: lower
      parameters:
        - name: body
          in: body
          required: true
          schema: { type: object, required: [move], properties: { move: { type: string, enum: [lower] } }, description: How the gate is to move }
      responses:
        '204': { description: Done }

swagger: '2.0'
info: { title: Labels, version: '1' }
consumes: [application/json]
produces: [application/json, application/pdf]
paths:
  /labels:
    post:
      operationId: createLabel
      parameters:
        - name: label
          in: body
          required: true
          schema: { $ref: '#/definitions/Label' }
      responses:
        '201':
          description: The label
          schema: { type: object }
definitions:
  Label:
    type: object
    discriminator: kind
    required: [kind]
    x-abstract: true
    properties:
      kind: { type: string }
  Letter:
    allOf:
      - $ref: '#/definitions/Label'
      - properties:
          pages: { type: integer }
  Parcel:
    allOf:
      - $ref: '#/definitions/Label'
      - properties:
          grams: { type: integer }

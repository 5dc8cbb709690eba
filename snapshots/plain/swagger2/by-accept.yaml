swagger: '2.0'
info: { title: Labels, version: '1' }
consumes: [application/json]
produces: [application/json, application/pdf]
paths:
  /labels:
    post:
      operationId: createLabel
      produces: [application/json]
      parameters:
        - name: label
          in: body
          required: true
          schema: { $ref: '#/definitions/Label' }
      responses:
        '201':
          description: The label
          schema: { type: object }
      x-overload-split:
        by: [accept]
        overloads:
          createLabel: cab7f2933
          createLabelPdf: cab1f9501
        operation:
          operationId: (same)
          parameters: (same)
          responses: (same)
  /labels#pdf:
    post:
      operationId: createLabelPdf
      summary: createLabel (application/pdf)
      produces: [application/pdf]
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

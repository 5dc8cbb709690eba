swagger: '2.0'
info: { title: Labels, version: '1' }
consumes: [application/json]
produces: [application/json, application/pdf]
paths:
  /labels#kind=Letter:
    post:
      operationId: createLabelLetter
      summary: createLabel (Letter)
      parameters:
        - name: label
          in: body
          required: true
          schema:
            allOf:
              - $ref: '#/definitions/Letter'
              - type: object
                required: [kind]
                properties:
                  kind: { type: string, enum: [Letter] }
      responses:
        '201':
          description: The label
          schema: { type: object }
      x-overload-split:
        by: [union]
        key: ''
        overloads:
          createLabelLetter: c7f339c07
          createLabelParcel: cfb1c5aa3
        operation:
          operationId: createLabel
          parameters:
            - name: label
              in: body
              required: (same)
              schema: { $ref: '#/definitions/Label' }
          responses: (same)
  /labels#kind=Parcel:
    post:
      operationId: createLabelParcel
      summary: createLabel (Parcel)
      parameters:
        - name: label
          in: body
          required: true
          schema:
            allOf:
              - $ref: '#/definitions/Parcel'
              - type: object
                required: [kind]
                properties:
                  kind: { type: string, enum: [Parcel] }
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

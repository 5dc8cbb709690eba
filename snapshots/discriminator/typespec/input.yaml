# TypeSpec's emitter for OpenAPI 3 maps the models that extend one with @discriminator, and fixes each one's tag.
openapi: 3.0.0
info: { title: Scans, version: 0.0.0 }
paths:
  /scans:
    post:
      operationId: Scans_start
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Source'
      responses:
        '202': { description: Accepted. }
components:
  schemas:
    Source:
      type: object
      required: [kind]
      properties:
        kind: { type: string }
      discriminator:
        propertyName: kind
        mapping:
          link: '#/components/schemas/Link'
          upload: '#/components/schemas/Upload'
    Link:
      type: object
      required: [kind]
      properties:
        kind: { type: string, enum: [link] }
      allOf:
        - $ref: '#/components/schemas/Source'
    Upload:
      type: object
      required: [kind]
      properties:
        kind: { type: string, enum: [upload] }
      allOf:
        - $ref: '#/components/schemas/Source'

# FastAPI writes a tagged union in place, and {path:path} as a plain {path}, which only --multi-segment can tell.
openapi: 3.1.0
info: { title: FastAPI, version: 0.1.0 }
paths:
  /notes/{path+}:
    put:
      operationId: save_notes__path__put
      parameters:
        - { name: path, in: path, required: true, schema: { type: string, title: Path } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/Text'
                - $ref: '#/components/schemas/Sketch'
              discriminator:
                propertyName: kind
                mapping:
                  text: '#/components/schemas/Text'
                  sketch: '#/components/schemas/Sketch'
              title: Note
      responses:
        '200': { description: Successful Response }
    x-overload-template: /notes/{path}
    x-overload-declared: [path]
  # An optional body is the union or null. The mapping spells a boolean as Python does.
  /sync:
    post:
      operationId: sync_sync_post
      requestBody:
        content:
          application/json:
            schema:
              anyOf:
                - oneOf:
                    - $ref: '#/components/schemas/Full'
                    - $ref: '#/components/schemas/Partial'
                  discriminator:
                    propertyName: full
                    mapping:
                      'True': '#/components/schemas/Full'
                      'False': '#/components/schemas/Partial'
                - type: 'null'
              title: Scope
      responses:
        '200': { description: Successful Response }
components:
  schemas:
    Text:
      type: object
      required: [kind]
      properties:
        kind: { type: string, const: text, title: Kind }
    Sketch:
      type: object
      required: [kind]
      properties:
        kind: { type: string, const: sketch, title: Kind }
    Full:
      type: object
      required: [full]
      properties:
        full: { type: boolean, const: true, title: Full }
    Partial:
      type: object
      required: [full]
      properties:
        full: { type: boolean, const: false, title: Full }

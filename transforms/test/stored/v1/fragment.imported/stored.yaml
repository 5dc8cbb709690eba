openapi: 3.1.0
info: { title: Notes, version: "1" }
paths:
  /notes:
    post:
      operationId: postNotes
      summary: Add / Pin
      description: |-
        One of 2 operations:

        - **Add**
        - **Pin**
      requestBody: { content: { application/json: { schema: { anyOf: [{ $ref: '#/components/schemas/AddRequest' }, { $ref: '#/components/schemas/PinRequest' }] } } } }
      responses: { '201': { $ref: '#/components/pathItems/Add/post/responses/201' }, '204': { description: Pinned } }
      x-overloads:
        - key: '#Add'
          operation:
            requestBody:
              $ref: '#/components/pathItems/Add/post/requestBody'
            responses: ['201']
        - key: '#Pin'
          operation:
            requestBody: (inlining PinRequest)
            responses: ['204']
      x-overloads-meta:
        version: 1
        schemas: [AddRequest, PinRequest]
        checksum: ad02b2a8-0d722325-2
    x-overload-paths:
      - key: '#Add'
        pathItem:
          post: (same)
          x-overload-import:
            written:
              from: '#/components/pathItems/Add'
            checksum: c11da374b
components:
  schemas:
    AddRequest: { type: object, required: [text] }
    PinRequest: { type: integer }
  pathItems:
    Add:
      post:
        requestBody: { content: { application/json: { schema: { type: object, required: [text] } } } }
        responses: { '201': { description: Added } }
x-overload-kept: [components/schemas]

openapi: 3.1.0
info: { title: Notes, version: "1" }
paths:
  /notes#Add:
    $ref: '#/components/pathItems/Add'
  /notes#Pin:
    post:
      requestBody: { content: { application/json: { schema: { type: integer } } } }
      responses: { '204': { description: Pinned } }
components:
  schemas: {}
  pathItems:
    Add:
      post:
        requestBody: { content: { application/json: { schema: { type: object, required: [text] } } } }
        responses: { '201': { description: Added } }

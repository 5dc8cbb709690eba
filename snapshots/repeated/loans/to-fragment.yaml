openapi: 3.0.3
info: { title: Library, version: '1' }
paths:
  /loans#lend:
    # Lends a book for three weeks.
    post:
      operationId: lend
      parameters:
        - { name: action, in: query, required: true, schema: { type: string, enum: [lend] } }
      responses:
        '201': { description: Lent }
  /loans#renew:
    # Adds three more.
    post:
      operationId: renew
      parameters:
        - { name: action, in: query, required: true, schema: { type: string, enum: [renew] } }
      responses:
        '200': { description: Renewed }

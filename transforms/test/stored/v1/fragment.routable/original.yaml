openapi: 3.0.3
info: { title: Notes, version: '1' }
paths:
  /notes#headers.mode==pin:
    post:
      operationId: pin
      responses: { '204': { description: Pinned } }
  /notes#headers.mode==drop:
    post:
      operationId: drop
      responses: { '204': { description: Dropped } }

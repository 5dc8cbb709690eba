openapi: 3.0.3
info: { title: Notes, version: '1' }
paths:
  /notes#pin:
    post:
      operationId: pin
      responses: { '204': { description: Pinned } }
      x-overload-selectors: headers.mode==pin
  /notes#drop:
    post:
      operationId: drop
      responses: { '204': { description: Dropped } }
      x-overload-selectors: headers.mode==drop

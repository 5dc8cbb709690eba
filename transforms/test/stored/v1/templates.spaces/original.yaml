openapi: 3.0.3
info: { title: Notes, version: "1" }
paths:
  /notes:
    get:
      operationId: list
      responses: { '200': { description: The notes } }
  '/notes  ':
    get:
      operationId: search
      responses: { '200': { description: Some notes } }

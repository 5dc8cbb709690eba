# springdoc folds the mappings of a path into one operation, unless a RouterOperationCustomizer adds their params
# to the path. Those are in Spring's own syntax.
openapi: 3.0.1
info: { title: Alerts, version: v0 }
paths:
  /alerts?!state:
    get:
      operationId: all
      responses:
        '200': { description: OK }
  /alerts?state=open:
    get:
      operationId: open
      parameters:
        - { name: state, in: query, schema: { type: string, enum: [open] } }
      responses:
        '200': { description: OK }
  /alerts?state&state!=open:
    get:
      operationId: settled
      parameters:
        - { name: state, in: query, required: true, schema: { type: string } }
      responses:
        '200': { description: OK }

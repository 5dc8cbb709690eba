# Overloads of the path `/`, as AWS has them. One has no body.
openapi: 3.0.3
info: { title: Printer, version: '1' }
paths:
  /#action=print:
    post:
      operationId: printText
      summary: Print a text
      parameters:
        - { name: action, in: query, required: true, schema: { type: string, enum: [print] } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [text], properties: { text: { type: string } } }
      responses:
        '200':
          description: The job
          content:
            application/json:
              schema: { type: object, properties: { job: { type: integer } } }
  /#action=pause:
    post:
      operationId: pausePrinter
      summary: Pause the printer
      parameters:
        - { name: action, in: query, required: true, schema: { type: string, enum: [pause] } }
      responses:
        '200':
          description: How many jobs wait
          content:
            application/json:
              schema: { type: object, properties: { waiting: { type: integer } } }

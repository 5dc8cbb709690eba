openapi: 3.0.3
info: { title: Invoices, version: '1' }
paths:
  # The default overload has the plain key.
  /invoices/{id}:
    post:
      operationId: updateInvoice
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200': { description: Updated }
    x-overload-from: dot-segments
x-ms-paths:
  /invoices/{id}?action=send:
    post:
      operationId: sendInvoice
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: action, in: query, required: true, schema: { type: string, enum: [send] } }
      responses:
        '202': { description: Queued }
    x-overload-fragment: { was: '#Send', for: '?action=send' }
  # A void invoice keeps its number.
  /invoices/{id}?action=void:
    post:
      operationId: voidInvoice
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: action, in: query, required: true, schema: { type: string, enum: [void] } }
        - { name: reason, in: query, schema: { type: string } }
      responses:
        '204': { description: Voided }
    x-overload-fragment: { was: '#Void', for: '?action=void' }
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string } }

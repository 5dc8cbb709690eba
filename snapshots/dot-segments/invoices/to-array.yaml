openapi: 3.0.3
info: { title: Invoices, version: '1' }
paths:
  # The default overload has the plain key.
  /invoices/{id}:
    post:
      - operationId: updateInvoice
        parameters:
          - $ref: '#/components/parameters/Id'
        responses:
          '200': { description: Updated }
        x-overload: { key: '' }
      - operationId: sendInvoice
        parameters:
          - $ref: '#/components/parameters/Id'
          - { name: action, in: query, required: true, schema: { type: string, enum: [send] } }
        responses:
          '202': { description: Queued }
        x-overload: { key: '#Send' }
      # A void invoice keeps its number.
      - operationId: voidInvoice
        parameters:
          - $ref: '#/components/parameters/Id'
          - { name: action, in: query, required: true, schema: { type: string, enum: [void] } }
          - { name: reason, in: query, schema: { type: string } }
        responses:
          '204': { description: Voided }
        x-overload: { key: '#Void' }
    x-overload-from: dot-segments
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string } }

openapi: 3.0.3
info: { title: Invoices, version: '1' }
paths:
  # The default overload has the plain key.
  /invoices/{id}:
    post:
      operationId: postInvoicesById
      summary: updateInvoice / sendInvoice / voidInvoice
      description: |-
        One of 3 operations:

        - **updateInvoice**
        - **sendInvoice** (`action=send`)
        - **voidInvoice** (`action=void`)
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: action, in: query, schema: { type: string, enum: [send, void] } }
        - { name: reason, in: query, schema: { type: string } }
      responses:
        '200': { description: Updated }
        '202': { description: Queued }
        '204': { description: Voided }
      x-overloads:
        - key: ''
          operation:
            operationId: updateInvoice
            parameters:
              - path.id
            responses: ['200']
        - key: '#Send'
          when: { query.action: send }
          operation:
            operationId: sendInvoice
            parameters:
              - path.id
              - { name: action, in: query, required: true, schema: { type: string, enum: [send] } }
            responses: ['202']
        # A void invoice keeps its number.
        - key: '#Void'
          when: { query.action: void }
          operation:
            operationId: voidInvoice
            parameters:
              - path.id
              - { name: action, in: query, required: true, schema: { type: string, enum: [void] } }
              - query.reason
            responses: ['204']
      x-overloads-meta:
        version: 2
        generated:
          operationId: c714026d7
          summary: c57b6ef2b
          description: c308556d0
          parameters query.action schema enum: c28de8ecd
          parameters query.action required: absent
        checksum: 58bb5915-55ed8018-596aa753
    x-overload-from: dot-segments
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string } }

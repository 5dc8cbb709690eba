openapi: 3.0.3
info: { title: Library, version: '1' }
paths:
  /loans:
    # Lends a book for three weeks.
    post:
      operationId: postLoans
      summary: lend / renew
      description: |-
        One of 2 operations, chosen by the query parameter `action`:

        - **`lend`**
        - **`renew`**
      parameters:
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/LendParams'
              - $ref: '#/components/schemas/RenewParams'
            discriminator:
              propertyName: action
              mapping:
                lend: '#/components/schemas/LendParams'
                renew: '#/components/schemas/RenewParams'
      responses:
        '200': { description: Renewed }
        '201': { description: Lent }
      x-overloads:
        - key: '#lend'
          when: { query.action: lend }
          query: LendParams
          operation:
            operationId: lend
            parameters:
              - { name: action, in: query, required: true, schema: (same) }
            responses: ['201']
        - key: '#renew'
          when: { query.action: renew }
          query: RenewParams
          operation:
            operationId: renew
            parameters:
              - { name: action, in: query, required: true, schema: (same) }
            responses: ['200']
      x-overloads-meta:
        version: 2
        query: params
        schemas: [LendParams, RenewParams]
        generated:
          operationId: c08cc796a
          summary: c48350fa0
          description: c39de22cb
        checksum: 1dbd7bab-1a682a78-5df14097
    x-overload-paths:
      - key: '#renew'
        pathItem:
          # Adds three more.
          post: (same)
components:
  schemas:
    LendParams:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [lend] }
    RenewParams:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [renew] }

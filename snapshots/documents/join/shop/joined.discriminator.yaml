openapi: 3.1.0
info: { title: Shop, version: '2' }
paths:
  /orders:
    post:
      operationId: order
      summary: orderV1 / order
      description: |-
        One of 2 operations, chosen by the header `Api-Version`:

        - **orderV1** (`1`)
        - **order** (`2`)
      parameters:
        - name: Api-Version
          in: header
          required: true
          schema:
            type: string
            enum: ['1', '2']
      requestBody:
        content:
          application/json:
            schema:
              anyOf:
                - { $ref: '#/components/schemas/PriceV1' }
                - { $ref: '#/components/schemas/Price' }
      x-overloads:
        - key: '#v1'
          when: { header.api-version: '1' }
          operation:
            operationId: orderV1
            parameters:
              - name: Api-Version
                in: header
                required: true
                schema: { type: string, enum: ['1'] }
            requestBody: (using PriceV1)
            x-overload-versions: ['1']
        - key: '#v2'
          when: { header.api-version: '2' }
          operation:
            operationId: order
            parameters:
              - name: Api-Version
                in: header
                required: true
                schema: { type: string, enum: ['2'] }
            requestBody: (using Price)
            x-overload-versions: ['2']
      x-overloads-meta:
        version: 2
        generated:
          operationId: c732c1097
          summary: cab3dbeb7
          description: c43447f0e
          parameters header.api-version schema enum: cb89aa598
        checksum: 2b127e8a-3afddc56-2c07d4d3
  /hours:
    get: { operationId: getHours, parameters: [{ name: Api-Version, in: header, required: true, schema: { type: string, enum: ['1', '2'] } }] }
  /faxes:
    post: { operationId: sendFax, parameters: [{ name: Api-Version, in: header, required: true, schema: { type: string, enum: ['1'] } }], x-overload-versions: ['1'] }
components:
  schemas:
    PriceV1: { type: number } # in euros
    Price: { type: integer } # in cents
x-overload-join:
  by: header.Api-Version
  versions:
    - version: '1'
      fields:
        info:
          version: '1'
    - version: '2'
  names:
    operationIds:
      orderV1: order
    schemas:
      PriceV1: Price

openapi: 3.1.0
info: { title: Shop, version: '2' }
paths:
  /orders#v1:
    post:
      operationId: orderV1
      parameters:
        - name: Api-Version
          in: header
          required: true
          schema: { type: string, enum: ['1'] }
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PriceV1' }
      x-overload-versions: ['1']
  /orders#v2:
    post:
      operationId: order
      parameters:
        - name: Api-Version
          in: header
          required: true
          schema: { type: string, enum: ['2'] }
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Price' }
      x-overload-versions: ['2']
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

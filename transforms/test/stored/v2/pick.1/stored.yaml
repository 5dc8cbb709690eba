openapi: 3.1.0
info: { title: Shop, version: '2' }
paths:
  /orders#v1:
    post:
      operationId: orderV1
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PriceV1' }
      x-overload-versions: ['1']
  /orders#v2:
    post:
      operationId: order
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Price' }
      x-overload-versions: ['2']
  /hours:
    get: { operationId: getHours }
  /faxes:
    post: { operationId: sendFax, x-overload-versions: ['1'] }
components:
  schemas:
    PriceV1: { type: number } # in euros
    Price: { type: integer } # in cents
x-overload-join:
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

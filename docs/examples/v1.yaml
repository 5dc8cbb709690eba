openapi: 3.1.0
info: { title: Shop, version: '1' }
paths:
  /orders:
    post:
      operationId: order
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Price' }
  /hours:
    get: { operationId: getHours }
  /faxes:
    post: { operationId: sendFax }
components:
  schemas:
    Price: { type: number } # in euros

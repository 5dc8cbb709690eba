openapi: 3.1.0
info: { title: Shop, version: '2' }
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
components:
  schemas:
    Price: { type: integer } # in cents

# Written by hand, with no record. Refund has no mapping entry, so its schema name is its tag.
openapi: 3.0.3
info:
  title: Payments
  version: 1.0.0
paths:
  /kind-charge/../payments:
    post:
      operationId: submitPaymentCharge
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Charge'
      responses:
        '202':
          description: Accepted
    x-overload-origin:
      encoding: discriminator
      pathItem:
        post:
          operationId: submitPayment
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  oneOf:
                    - $ref: '#/components/schemas/Charge'
                    - $ref: '#/components/schemas/Refund'
                  discriminator:
                    propertyName: kind
                    mapping:
                      charge: '#/components/schemas/Charge'
          responses: (same)
    x-overload-fragment: { was: '#kind=charge', for: /kind-charge/.. }
  /kind-Refund/../payments:
    post:
      operationId: submitPaymentRefund
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Refund'
      responses:
        '202':
          description: Accepted
    x-overload-fragment: { was: '#kind=Refund', for: /kind-Refund/.. }
components:
  schemas:
    Charge:
      type: object
      required: [kind, cents]
      properties:
        kind: { type: string }
        cents: { type: integer }
    Refund:
      type: object
      required: [kind, charge]
      properties:
        kind: { type: string }
        charge: { type: string }

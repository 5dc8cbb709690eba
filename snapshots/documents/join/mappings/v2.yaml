openapi: 3.1.0
info: {title: Till, version: '2'}
paths:
  /payments:
    post:
      operationId: pay
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
              discriminator:
                propertyName: method
                mapping: {card: '#/components/schemas/Card', cash: '#/components/schemas/Cash'}
      responses: {'204': {description: Paid}}
  /refunds:
    post:
      operationId: refund
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
              discriminator:
                propertyName: method
                mapping: {plastic: Card, coins: Cash}
      responses: {'204': {description: Refunded}}
  /tips:
    post:
      operationId: tip
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
              discriminator: {propertyName: method}
            example: {method: Cash, coins: 3, note: {$ref: '#/components/schemas/Card'}}
      responses: {'204': {description: Thanked}}
components:
  schemas:
    Card: {type: object, required: [method, token], properties: {method: {type: string}}}
    Cash: {type: object, required: [method, coins], properties: {method: {type: string}}}

openapi: 3.1.0
info: {title: Till, version: '2'}
paths:
  /payments#v1:
    post:
      operationId: payV1
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/CardV1'}, {$ref: '#/components/schemas/Cash'}]
              discriminator:
                propertyName: method
                mapping: {card: '#/components/schemas/CardV1', cash: '#/components/schemas/Cash'}
      responses: {'204': {description: Paid}}
      x-overload-versions: ['1']
  /payments#v2:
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
      x-overload-versions: ['2']
  /refunds#v1:
    post:
      operationId: refundV1
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/CardV1'}, {$ref: '#/components/schemas/Cash'}]
              discriminator:
                propertyName: method
                mapping: {plastic: CardV1, coins: Cash}
      responses: {'204': {description: Refunded}}
      x-overload-versions: ['1']
  /refunds#v2:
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
      x-overload-versions: ['2']
  /tips#v1:
    post:
      operationId: tipV1
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/CardV1'}, {$ref: '#/components/schemas/Cash'}]
              discriminator: {propertyName: method, mapping: {Card: '#/components/schemas/CardV1'}}
            example: {method: Cash, coins: 3, note: {$ref: '#/components/schemas/Card'}}
      responses: {'204': {description: Thanked}}
      x-overload-versions: ['1']
  /tips#v2:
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
      x-overload-versions: ['2']
components:
  schemas:
    CardV1: {type: object, required: [method, number], properties: {method: {type: string}}}
    Card: {type: object, required: [method, token], properties: {method: {type: string}}}
    Cash: {type: object, required: [method, coins], properties: {method: {type: string}}}
x-overload-join:
  versions:
    - version: '1'
      fields:
        info:
          version: '1'
    - version: '2'
  names:
    operationIds:
      payV1: pay
      refundV1: refund
      tipV1: tip
    schemas:
      CardV1: Card
  implicitTags: [CardV1]

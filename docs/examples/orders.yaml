# The same method twice under one path: what most people try first.
openapi: 3.0.3
info:
  title: Orders
  version: 1.0.0
paths:
  /orders/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    post:
      operationId: shipOrder
      summary: Ship an order
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Ship'
      responses:
        '202': { description: On its way }
    post:
      operationId: cancelOrder
      summary: Cancel an order
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Cancel'
      responses:
        '204': { description: Cancelled }
components:
  schemas:
    Ship:
      type: object
      required: [action, carrier]
      properties:
        action: { type: string, enum: [ship] }
        carrier: { type: string }
    Cancel:
      type: object
      required: [action, reason]
      properties:
        action: { type: string, enum: [cancel] }
        reason: { type: string }

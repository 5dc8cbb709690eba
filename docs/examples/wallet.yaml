openapi: 3.0.3
info: { title: Wallet, version: '1' }
paths:
  # Every method is sent to this one path.
  /rpc:
    post:
      operationId: call
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/BalanceRequest'
                - $ref: '#/components/schemas/TransferRequest'
      responses:
        '200':
          description: The result, or an error
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/TransferResponse'
                  - $ref: '#/components/schemas/BalanceResponse'
                  - $ref: '#/components/schemas/Failure'
components:
  schemas:
    BalanceRequest:
      title: Read the balance
      type: object
      required: [method]
      properties:
        method: { type: string, enum: [balance] }
    TransferRequest:
      title: Send money
      type: object
      required: [method, params]
      properties:
        method: { type: string, enum: [transfer] }
        params: { type: array, items: { type: string } }
    BalanceResponse:
      type: object
      required: [result]
      properties:
        result: { type: integer }
    TransferResponse:
      type: object
      required: [result]
      properties:
        result: { type: string }
    Failure:
      type: object
      required: [error]
      properties:
        error: { type: object }

openapi: 3.0.3
info: { title: Wallet, version: '1' }
paths:
  # Every method is sent to this one path.
  /rpc#method=balance:
    post:
      operationId: callBalance
      summary: Read the balance
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BalanceRequest'
      responses:
        '200':
          description: The result, or an error
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/BalanceResponse'
                  - $ref: '#/components/schemas/Failure'
      x-overload-split:
        by: [union]
        key: ''
        overloads:
          callBalance: c7b0c5ba7
          callTransfer: c887059ea
        operation:
          operationId: call
          requestBody:
            required: (same)
            content:
              application/json:
                schema:
                  oneOf:
                    - (in callBalance)
                    - (in callTransfer)
          responses:
            '200':
              description: (same)
              content:
                application/json:
                  schema:
                    oneOf:
                      - (in callTransfer at oneOf/0)
                      - (in callBalance at oneOf/0)
                      - (in callBalance at oneOf/1)
  /rpc#method=transfer:
    post:
      operationId: callTransfer
      summary: Send money
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransferRequest'
      responses:
        '200':
          description: The result, or an error
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/TransferResponse'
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

# The selector is stated in the key or in a routing condition, not in the schemas.
openapi: 3.1.0
info:
  title: Lockers
  version: 1.0.0
paths:
  /action-Open/../lockers:
    post:
      operationId: openLocker
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Command'
      responses:
        '200': { description: Open }
    x-overload-fragment: { was: '#action=Open', for: /action-Open/.. }
  /Close/../lockers:
    post:
      operationId: closeLocker
      x-routing-condition-typescript: req.body.action == 'Close'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Command'
      responses:
        '200': { description: Closed }
  /headers_operation-issue/../keys:
    post:
      operationId: issueKey
      parameters:
        - name: operation
          in: header
          required: true
          schema: { type: string, enum: [issue] }
          x-overload-query: added
      responses:
        '201': { description: Issued }
    x-overload-fragment: { was: '#headers.operation==issue', for: /headers_operation-issue/.. }
  /headers_operation-revoke/../keys:
    post:
      operationId: revokeKey
      parameters:
        - name: operation
          in: header
          required: true
          schema: { type: string, enum: [revoke] }
          x-overload-query: added
      responses:
        '204': { description: Revoked }
    x-overload-fragment: { was: '#headers.operation==revoke', for: /headers_operation-revoke/.. }
components:
  schemas:
    Command:
      type: object
      required: [action, locker]
      properties:
        action: { type: string }
        locker: { type: [integer, 'null'] }

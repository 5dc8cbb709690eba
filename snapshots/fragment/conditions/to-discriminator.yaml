# The selector is stated in the key or in a routing condition, not in the schemas.
openapi: 3.1.0
info:
  title: Lockers
  version: 1.0.0
paths:
  /lockers:
    post:
      operationId: postLockers
      summary: openLocker / closeLocker
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **openLocker** (`Open`)
        - **closeLocker** (`Close`)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/OpenLockerRequest'
                - $ref: '#/components/schemas/CloseLockerRequest'
              discriminator:
                propertyName: action
                mapping:
                  Open: '#/components/schemas/OpenLockerRequest'
                  Close: '#/components/schemas/CloseLockerRequest'
      responses:
        '200': { description: Open / Closed }
      x-overloads:
        - key: '#action=Open'
          when: { body.action: Open }
          operation:
            operationId: openLocker
            requestBody: (inlining OpenLockerRequest/allOf/0)
            responses:
              '200': { description: Open }
        - key: '#Close'
          when: { body.action: Close }
          operation:
            operationId: closeLocker
            x-routing-condition-typescript: req.body.action == 'Close'
            requestBody: (inlining CloseLockerRequest/allOf/0)
            responses:
              '200': { description: Closed }
      x-overloads-meta:
        version: 1
        schemas: [OpenLockerRequest, CloseLockerRequest]
        checksum: 861a4280-1bee241a-2
  /keys:
    post:
      operationId: postKeys
      summary: issueKey / revokeKey
      description: |-
        One of 2 operations, chosen by the header `operation`:

        - **issueKey** (`issue`)
        - **revokeKey** (`revoke`)
      parameters:
        - name: operation
          in: header
          required: true
          schema:
            type: string
            enum: [issue, revoke]
      responses:
        '201': { description: Issued }
        '204': { description: Revoked }
      x-overloads:
        - key: '#headers.operation==issue'
          when: { header.operation: issue }
          operation:
            operationId: issueKey
            responses: ['201']
        - key: '#headers.operation==revoke'
          when: { header.operation: revoke }
          operation:
            operationId: revokeKey
            responses: ['204']
      x-overloads-meta:
        version: 1
        checksum: f95225d3-3a48ce6e-2
components:
  schemas:
    Command:
      type: object
      required: [action, locker]
      properties:
        action: { type: string }
        locker: { type: [integer, 'null'] }
    OpenLockerRequest:
      allOf:
        - $ref: '#/components/schemas/Command'
        - type: object
          required: [action]
          properties:
            action: { type: string, enum: [Open] }
    CloseLockerRequest:
      allOf:
        - $ref: '#/components/schemas/Command'
        - type: object
          required: [action]
          properties:
            action: { type: string, enum: [Close] }

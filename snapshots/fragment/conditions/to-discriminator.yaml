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
        version: 2
        schemas: [OpenLockerRequest, CloseLockerRequest]
        generated:
          operationId: ca954f49c
          summary: cdd575a8c
          description: c1c7c8461
          responses 200 description: cfceb9a54
        checksum: 1bee241a-972c2792-00000002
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
        version: 2
        generated:
          operationId: c5fa08557
          summary: c0ee3311f
          description: c31127dc8
          parameters header.operation: c66b66028
        checksum: 3a48ce6e-cc88a744-544795af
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

# Must survive: each kind value selects its own body (a discriminator needs named
# schemas and a mapping for that), and the bodies are inline again after a split.
openapi: 3.0.3
info:
  title: Parcel lockers
  version: 1.0.0
paths:
  /lockers/commands:
    post:
      operationId: postLockersCommands
      summary: openLocker / reserveLocker / disableLocker
      description: |-
        One of 3 operations, chosen by the body property `kind`:

        - **openLocker** (`open`)
        - **`reserve-locker`**
        - **disableLocker** (`OUT_OF_SERVICE`)
      requestBody:
        description: The size of locker to set aside
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/OpenLockerRequest'
                - $ref: '#/components/schemas/ReserveLockerRequest'
                - $ref: '#/components/schemas/DisableLockerRequest'
              discriminator:
                propertyName: kind
                mapping:
                  open: '#/components/schemas/OpenLockerRequest'
                  reserve-locker: '#/components/schemas/ReserveLockerRequest'
                  OUT_OF_SERVICE: '#/components/schemas/DisableLockerRequest'
            examples:
              reserveLocker:
                value: { kind: reserve-locker, size: small }
      responses:
        '201':
          description: Locker reserved
        '204':
          description: Door released / Locker taken out of service
      x-overloads:
        - key: '#Open'
          when: { body.kind: open }
          operation:
            operationId: openLocker
            requestBody:
              required: true
              content:
                application/json:
                  schema: (inlining OpenLockerRequest)
            responses:
              '204':
                description: Door released
        - key: '#Reserve'
          when: { body.kind: reserve-locker }
          operation:
            operationId: reserveLocker
            requestBody:
              description: The size of locker to set aside
              required: true
              content:
                application/json:
                  schema: { x-overload: (inlining ReserveLockerRequest) }
                  example: (example reserveLocker)
            responses: ['201']
        - key: '#Disable'
          when: { body.kind: OUT_OF_SERVICE }
          operation:
            operationId: disableLocker
            requestBody:
              required: true
              content:
                application/json:
                  schema: (inlining DisableLockerRequest)
            responses:
              '204':
                description: Locker taken out of service
      x-overloads-meta:
        version: 2
        schemas: [OpenLockerRequest, ReserveLockerRequest, DisableLockerRequest]
        generated:
          operationId: cb52bf152
          summary: c223e5a91
          description: c8d988f64
          requestBody content application/json examples: cbaa9c02f
          responses 204 description: c580c3ade
        checksum: 17088313-5e01c220-00000002
components:
  schemas:
    Audited:
      type: object
      required: [reason]
      properties:
        reason: { type: string }
    OpenLockerRequest:
      type: object
      required: [kind, locker, pin]
      properties:
        kind:
          type: string
          enum: [open]
        locker: { type: integer }
        pin: { type: string, minLength: 6 }
    ReserveLockerRequest:
      title: Reservation
      type: object
      additionalProperties: false
      required: [size, kind]
      properties:
        size:
          type: string
          enum: [small, medium, large]
        kind:
          type: string
          enum: [reserve-locker]
    DisableLockerRequest:
      allOf:
        - $ref: '#/components/schemas/Audited'
        - type: object
          required: [kind, locker]
          properties:
            kind:
              type: string
              enum: [OUT_OF_SERVICE]
            locker: { type: integer }

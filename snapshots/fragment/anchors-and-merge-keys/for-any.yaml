# Must survive: anchors, aliases and << merge keys, with every anchor still ahead
# of its aliases and the unrelated paths meaning exactly what they did.
openapi: 3.0.3
info:
  title: Parcel handling
  version: 1.0.0
x-common-errors: &common-errors
  '400':
    description: Malformed request
  '404':
    description: No such parcel
paths:
  /parcels/{parcelId}:
    post:
      operationId: postParcelsByParcelId
      summary: holdParcel / redirectParcel
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **holdParcel** (`hold`)
        - **redirectParcel** (`redirect`)
      tags: &handling [parcels, handling]
      parameters:
        - &parcel-id
          name: parcelId
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/HoldParcelRequest'
                - $ref: '#/components/schemas/RedirectParcelRequest'
            examples:
              holdParcel:
                value:
                  action: hold
                  note: string
              redirectParcel:
                value:
                  action: redirect
                  depot: AAA
                  note: string
      responses:
        '400':
          description: Malformed request
        '404':
          description: No such parcel
        '200': &accepted
          description: Instruction accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Parcel'
              examples:
                holdParcel:
                  value:
                    id: string
                    lastNote: string
                redirectParcel:
                  value:
                    id: string
                    lastNote: string
        '409': &too-late
          description: Already out for delivery
      x-overloads:
        - key: '#Hold'
          when: { body.action: hold }
          operation: &hold
            operationId: holdParcel
            tags: *handling
            parameters:
              - path.parcelId
            requestBody: (inlining HoldParcelRequest)
            responses:
              <<: *common-errors
              '200': (same)
        - key: '#Redirect'
          when: { body.action: redirect }
          operation:
            # Tags and parameters come from the hold operation.
            <<: &hold--copy1
              operationId: holdParcel
              tags: [parcels, handling]
              parameters:
                - name: parcelId
                  in: path
                  required: true
                  schema:
                    type: string
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      type: object
                      required: [action]
                      properties:
                        action: { type: string, enum: [hold] }
                        note:
                          type: string
                          maxLength: 200
              responses:
                '400':
                  description: Malformed request
                '404':
                  description: No such parcel
                '200':
                  description: Instruction accepted
                  content:
                    application/json:
                      schema:
                        $ref: '#/components/schemas/Parcel'
            operationId: redirectParcel
            requestBody: (inlining RedirectParcelRequest)
            responses:
              <<: *common-errors
              '200': (same)
              '409': (same)
      x-overloads-meta:
        version: 2
        schemas: [HoldParcelRequest, RedirectParcelRequest]
        generated:
          operationId: c8bcbd89a
          summary: ce0b0f49d
          description: ca21da857
        checksum: e1938491-2fbe1cf6-ab1fb230
      x-overload-shapes:
        - shape: named-examples
          added: requestBody/content/application~1json/examples
          checksum: cb719914e
        - shape: named-examples
          added: responses/200/content/application~1json/examples
          checksum: c7e8a9c63
        - shape: bare-one-of
          removed: requestBody/content/application~1json/schema/discriminator
          checksum: c44bd96e8
          was:
            propertyName: action
            mapping:
              hold: '#/components/schemas/HoldParcelRequest'
              redirect: '#/components/schemas/RedirectParcelRequest'
    x-overload-paths:
      - key: '#Redirect'
        after: /parcels/{parcelId}/label
  /parcels/{parcelId}/label:
    get:
      operationId: getLabel
      tags: *handling
      parameters:
        - *parcel-id
        - name: depot
          in: query
          schema: &depot-code
            type: string
            pattern: '^[A-Z]{3}$'
      responses:
        <<: *common-errors
        '200':
          description: The printable label
  /parcels/{parcelId}/signature:
    delete:
      operationId: waiveSignature
      parameters: [*parcel-id]
      responses:
        '200':
          <<: &accepted--copy1
            description: Instruction accepted
            content:
              application/json:
                schema:
                  $ref: '#/components/schemas/Parcel'
          description: Signature waived
        '409': *too-late
components:
  schemas:
    Parcel:
      type: object
      properties:
        id: { type: string }
        lastNote: &note--copy1
          type: string
          maxLength: 200
    HoldParcelRequest:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [hold] }
        note: &note
          type: string
          maxLength: 200
    RedirectParcelRequest:
      type: object
      required: [action, depot]
      properties:
        action: { type: string, enum: [redirect] }
        depot: *depot-code
        note:
          <<: *note
          maxLength: 80
x-overload-for: any

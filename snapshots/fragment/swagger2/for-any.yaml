# Swagger 2.0, which has no oneOf.
swagger: '2.0'
info:
  title: Valves
  version: 1.0.0
consumes: [application/json]
produces: [application/json]
paths:
  /valves/{id}:
    post:
      operationId: postValvesById
      summary: openValve / shutValve
      description: |-
        One of 2 operations, chosen by the body property `kind`:

        - **openValve** (`open`)
        - **shutValve** (`shut`)
      parameters:
        - { name: id, in: path, required: true, type: string }
        - name: command
          in: body
          required: true
          schema:
            allOf:
              - $ref: '#/definitions/PostValvesByIdRequest'
              - type: object
                properties:
                  percent: {}
      responses:
        '200':
          description: The new position / Who shut it
          schema: {}
      x-overloads:
        - key: '#Open'
          when: { body.kind: open }
          operation:
            operationId: openValve
            parameters:
              - path.id
              - name: command
                in: body
                required: true
                schema: (inlining open/allOf/1)
            responses:
              '200':
                description: The new position
                schema: { type: integer }
        - key: '#Shut'
          when: { body.kind: shut }
          operation:
            operationId: shutValve
            parameters:
              - path.id
              - name: command
                in: body
                required: true
                schema: (inlining shut/allOf/1)
            responses:
              '200':
                description: Who shut it
                schema: { type: string }
      x-overloads-meta:
        version: 2
        swagger: true
        schemas: [PostValvesByIdRequest, open, shut]
        generated:
          operationId: c84930e7c
          summary: c52c0d248
          description: c9ada30c1
          responses 200 description: c3f1fbbdf
        checksum: f59ca511-7fa7c5a7-0d328a2c
      x-overload-shapes:
        - shape: child-names
          wrapped: parameters/body/schema
          inside: allOf/0
          checksum: c7a5cd2e
definitions:
  PostValvesByIdRequest:
    type: object
    required: [kind]
    properties:
      kind:
        type: string
        enum: [open, shut]
  open:
    x-discriminator-value: open
    allOf:
      - $ref: '#/definitions/PostValvesByIdRequest'
      - type: object
        required: [kind, percent]
        properties:
          kind: { type: string, enum: [open] }
          percent: { type: integer }
  shut:
    x-discriminator-value: shut
    allOf:
      - $ref: '#/definitions/PostValvesByIdRequest'
      - type: object
        required: [kind]
        properties:
          kind: { type: string, enum: [shut] }
x-overload-shapes:
  - shape: bare-one-of
    removed: definitions/PostValvesByIdRequest/discriminator
    before: required
    checksum: c52b49df5
    was: kind
x-overload-for: any

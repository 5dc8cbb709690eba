# Swagger 2.0, which has no oneOf.
swagger: '2.0'
info:
  title: Valves
  version: 1.0.0
consumes: [application/json]
produces: [application/json]
paths:
  /Open/../valves/{id}:
    post:
      operationId: openValve
      parameters:
        - { name: id, in: path, required: true, type: string }
        - name: command
          in: body
          required: true
          schema:
            type: object
            required: [kind, percent]
            properties:
              kind: { type: string, enum: [open] }
              percent: { type: integer }
      responses:
        '200':
          description: The new position
          schema: { type: integer }
  /Shut/../valves/{id}:
    post:
      operationId: shutValve
      parameters:
        - { name: id, in: path, required: true, type: string }
        - name: command
          in: body
          required: true
          schema:
            type: object
            required: [kind]
            properties:
              kind: { type: string, enum: [shut] }
      responses:
        '200':
          description: Who shut it
          schema: { type: string }

# The overloads share a name with different types, one is closed, and both have defaults.
openapi: 3.0.3
info: { title: Teams, version: '1' }
paths:
  /teams/{teamId}#operation=add:
    post:
      operationId: addMembers
      summary: Add members
      parameters:
        - $ref: '#/components/parameters/TeamId'
        - { name: notify, in: query, schema: { type: boolean, default: true } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Addition' }
      responses:
        '200':
          description: The larger team
          content:
            application/json:
              schema:
                allOf:
                  - $ref: '#/components/schemas/Team'
                  - type: object
                    required: [outcome]
                    properties:
                      outcome: { type: string, enum: [added] }
                      welcomed: { type: array, items: { type: string } }
  /teams/{teamId}#operation=remove:
    post:
      operationId: removeMembers
      summary: Remove members
      parameters:
        - $ref: '#/components/parameters/TeamId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [members]
              properties:
                members: { type: array, items: { type: integer } }
                operation: { type: string }
                reason: { type: string }
                archive: { type: boolean, default: false }
      responses:
        '200':
          description: The smaller team
          content:
            application/json:
              schema:
                allOf:
                  - $ref: '#/components/schemas/Team'
                  - type: object
                    required: [outcome]
                    properties:
                      outcome: { type: string, enum: [removed] }
                      left: { type: integer }
components:
  parameters:
    TeamId: { name: teamId, in: path, required: true, schema: { type: string } }
  schemas:
    Addition:
      type: object
      additionalProperties: false
      required: [members, operation]
      properties:
        members: { type: array, items: { type: string } }
        role: { type: string, default: member }
        seat: { $ref: '#/components/schemas/Seat' }
        operation: { type: string, enum: [add] }
    Seat:
      type: object
      properties:
        floor: { type: integer, default: 1 }
        desk: { type: string }
    Team:
      type: object
      required: [id]
      properties:
        id: { type: string }
        seat: { $ref: '#/components/schemas/Seat' }

# Labels in the keys, told apart by a body property.
openapi: 3.0.3
info:
  title: Teams
  version: 1.0.0
paths:
  /teams/{teamId}:
    get:
      operationId: getTeam
      parameters:
        - $ref: '#/components/parameters/TeamId'
      responses:
        '200':
          description: The team
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Team'
    x-overload-from: fragment

  # Both writes share one URL.
  /AddMember/../teams/{teamId}:
    post:
      operationId: addMember
      summary: Add members to a team
      tags: [members]
      parameters:
        - $ref: '#/components/parameters/TeamId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddMember'
      responses:
        '200':
          description: The larger team
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Team'
        '409':
          description: The team is full

  /RemoveMember/../teams/{teamId}:
    post:
      operationId: removeMember
      summary: Remove members from a team
      tags: [members]
      parameters:
        - $ref: '#/components/parameters/TeamId'
        - name: notify # off unless asked for
          in: query
          schema: { type: boolean }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [operation, members, reason]
              properties:
                operation: { type: string, enum: [remove members] }
                members: { type: array, items: { type: integer } }
                reason: { type: string }
      responses:
        '204':
          description: Removed
components:
  parameters:
    TeamId: { name: teamId, in: path, required: true, schema: { type: string } }
  schemas:
    AddMember:
      type: object
      required: [operation, members]
      properties:
        operation: { type: string, enum: [add members] }
        members: { type: array, items: { type: integer } }
    Team:
      type: object
      required: [id]
      properties:
        id: { type: string }
        members: { type: array, items: { type: integer } }
x-overload-for: orval --separate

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
    post:
      operationId: postTeamsByTeamId
      summary: Add members to a team / Remove members from a team
      description: |-
        One of 2 operations, chosen by the body property `operation`:

        - **addMember** (`add members`): Add members to a team
        - **removeMember** (`remove members`): Remove members from a team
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
              $ref: '#/components/schemas/PostTeamsByTeamIdRequest'
      responses:
        '200':
          description: The larger team
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Team'
        '204':
          description: Removed
        '409':
          description: The team is full
      x-overloads:

        # Both writes share one URL.
        - key: '#AddMember'
          when: { body.operation: add members }
          operation:
            operationId: addMember
            summary: Add members to a team
            tags: [members]
            parameters:
              - path.teamId
            requestBody: (using AddMember)
            responses: ['200', '409']

        - key: '#RemoveMember'
          when: { body.operation: remove members }
          operation:
            operationId: removeMember
            summary: Remove members from a team
            tags: [members]
            parameters:
              - path.teamId
              - query.notify
            requestBody: (inlining RemoveMemberRequest)
            responses: ['204']
      x-overloads-meta:
        version: 2
        schemas: [RemoveMemberRequest]
        generated:
          operationId: c27bf7e36
          summary: cd7fdab80
          description: c76d38548
        checksum: 8750d8b6-89eb01a7-fa2016ab
      x-overload-shapes:
        - shape: tag-as-enum
          replaced: requestBody/content/application~1json/schema
          checksum: c248e71ce
          was:
            oneOf:
              - $ref: '#/components/schemas/AddMember'
              - $ref: '#/components/schemas/RemoveMemberRequest'
            discriminator:
              propertyName: operation
              mapping:
                add members: '#/components/schemas/AddMember'
                remove members: '#/components/schemas/RemoveMemberRequest'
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
    RemoveMemberRequest:
      type: object
      required: [operation, members, reason]
      properties:
        operation: { type: string, enum: [remove members] }
        members: { type: array, items: { type: integer } }
        reason: { type: string }
    PostTeamsByTeamIdRequest:
      type: object
      required: [operation, members]
      properties:
        operation: { type: string, enum: [add members, remove members] }
        members: { type: array, items: { type: integer } }
        reason: { type: string }
x-overload-shapes:
  - shape: tag-as-enum
    added: components/schemas/PostTeamsByTeamIdRequest
    checksum: c3178fb4
x-overload-for: openapi-generator

# Each overload has credentials of its own.
openapi: 3.0.3
info: { title: Reports, version: '1' }
paths:
  /reports#scope=own:
    get:
      operationId: getOwnReport
      summary: Get your own report
      security: [{ userKey: [] }]
      parameters:
        - { name: scope, in: query, required: true, schema: { type: string, enum: [own] } }
      responses:
        '200':
          description: The report
          content:
            application/json:
              schema: { type: object, properties: { hours: { type: integer } } }
  /reports#scope=all:
    get:
      operationId: getFullReport
      summary: Get everyone's report
      security: [{ adminToken: [] }]
      parameters:
        - { name: scope, in: query, required: true, schema: { type: string, enum: [all] } }
      responses:
        '200':
          description: The report
          content:
            application/json:
              schema: { type: object, properties: { people: { type: integer } } }
components:
  securitySchemes:
    userKey: { type: apiKey, in: header, name: X-Api-Key }
    adminToken: { type: http, scheme: bearer }

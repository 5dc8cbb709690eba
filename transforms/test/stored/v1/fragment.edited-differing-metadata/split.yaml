# Must survive: each overload's own security (inherited, none, scoped), tags, deprecated,
# servers, parameters, responses, headers, callbacks and extensions.
openapi: 3.0.3
info:
  title: Library catalogue jobs
  version: 1.0.0
servers:
  - url: https://library.example/api
security:
  - readerCard: []
paths:
  /catalogue/{branch}#Action=Search:
    summary: Searching, for card holders
    parameters:
      - { name: branch, in: path, required: true, schema: { type: string } }
      - { name: Accept-Language, in: header, schema: { type: string } }
    post:
      operationId: searchCatalogue
      tags: [ search ]
      x-cost: 1
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [ Search ] } }
        - { name: limit, in: query, schema: { type: integer, maximum: 50 } }
      responses:
        '200':
          description: Matching titles
          headers:
            X-Total:
              schema: { type: integer }
        '401':
          description: Card not recognised
      x-owner: front desk
    get:
      operationId: getLastSearch
      responses:
        '200':
          description: The reader's most recent search
  /catalogue/{branch}#Action=Browse:
    x-owner: public-site
    servers:
      - url: https://open.library.example
    parameters:
      - { name: branch, in: path, required: true, schema: { type: string, enum: [ central ] } }
      - { name: Action, in: query, required: true, schema: { type: string, enum: [ Browse ] } }
    post:
      operationId: browseCatalogue
      tags: [ public, search ]
      deprecated: true
      security: []
      x-cost: 0
      x-sunset: '2027-06-30'
      parameters:
        - { name: limit, in: query, required: true, schema: { type: string, enum: [ page, shelf ] } }
      responses:
        '200':
          description: A page of titles
          headers:
            X-Total:
              schema: { type: string, example: 'over 1000' }
            Cache-Control:
              schema: { type: string }
        '429':
          description: Too many requests
      x-owner: front desk
  /catalogue/{branch}#Action=Export:
    post:
      operationId: exportCatalogue
      deprecated: false
      externalDocs:
        url: https://library.example/docs/exports
      servers:
        - url: https://batch.library.example
      security:
        - staff: [ catalogue.read, catalogue.export ]
      x-cost: { base: 20, perThousand: 1 }
      parameters:
        - { name: branch, in: path, required: true, schema: { type: integer } }
        - { name: Action, in: query, required: true, schema: { type: string, enum: [ Export ] } }
        - { name: notify, in: query, required: true, schema: { type: string, format: uri } }
        - { name: limit, in: header, schema: { type: integer } }
      callbacks:
        finished:
          '{$request.query.notify}':
            post:
              responses:
                '204':
                  description: Notice received
      responses:
        '202':
          description: Export started
          headers:
            Location:
              required: true
              schema: { type: string }
        default:
          description: Export refused
      x-owner: front desk
components:
  securitySchemes:
    readerCard: { type: apiKey, in: header, name: X-Reader-Card }
    staff:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: https://library.example/token
          scopes:
            catalogue.read: Read records
            catalogue.export: Export records

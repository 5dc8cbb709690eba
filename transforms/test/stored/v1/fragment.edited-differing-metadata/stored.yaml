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
  /catalogue/{branch}:
    parameters:
      - { name: branch, in: path, required: true, schema: { type: string } }
    post:
      operationId: postCatalogueByBranch
      summary: searchCatalogue / browseCatalogue / exportCatalogue
      description: |-
        One of 3 operations, chosen by the query parameter `Action`:

        - **searchCatalogue** (`Search`)
        - **browseCatalogue** (`Browse`, deprecated)
        - **exportCatalogue** (`Export`)
      tags: [ search, public ]
      servers:
        - url: https://library.example/api
        - url: https://open.library.example
        - url: https://batch.library.example
      security:
        - readerCard: []
        - {}
        - staff: [ catalogue.read, catalogue.export ]
      parameters:
        - { name: branch, in: path, required: true, schema: { anyOf: [ { type: string }, { type: string, enum: [ central ] }, { type: integer } ] } }
        - { name: Accept-Language, in: header, schema: { type: string } }
        - { name: limit, in: header, schema: { type: integer } }
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/SearchCatalogueParams'
              - $ref: '#/components/schemas/BrowseCatalogueParams'
              - $ref: '#/components/schemas/ExportCatalogueParams'
            discriminator:
              propertyName: Action
              mapping:
                Search: '#/components/schemas/SearchCatalogueParams'
                Browse: '#/components/schemas/BrowseCatalogueParams'
                Export: '#/components/schemas/ExportCatalogueParams'
      responses:
        '200':
          description: Matching titles / A page of titles
          headers:
            X-Total:
              schema:
                anyOf:
                  - { type: integer }
                  - { type: string, example: 'over 1000' }
            Cache-Control:
              schema: { type: string }
        '202':
          description: Export started
          headers:
            Location:
              required: true
              schema: { type: string }
        '401':
          description: Card not recognised / Export refused
        '429':
          description: Too many requests / Export refused
        default:
          description: Export refused
      callbacks:
        finished:
          '{$request.query.notify}':
            post:
              responses:
                '204':
                  description: Notice received
      x-overloads:
        - key: '#Action=Search'
          when: { query.Action: Search }
          query: SearchCatalogueParams
          operation:
            operationId: searchCatalogue
            tags: [ search ]
            x-cost: 1
            parameters:
              - header.accept-language
              - { name: Action, in: query, required: true, schema: (same) }
              - { name: limit, in: query, schema: (same) }
            responses:
              '200':
                description: Matching titles
                headers:
                  X-Total: (anyOf 0)
              '401':
                description: Card not recognised
        - key: '#Action=Browse'
          when: { query.Action: Browse }
          query: BrowseCatalogueParams
          operation:
            operationId: browseCatalogue
            tags: [ public, search ]
            deprecated: true
            security: []
            x-cost: 0
            x-sunset: '2027-06-30'
            parameters:
              - { name: branch, in: path, required: true, schema: (anyOf 1) }
              - { name: Action, in: query, required: true, schema: (same) }
              - { name: limit, in: query, required: true, schema: (same) }
            responses:
              '200':
                description: A page of titles
                headers:
                  X-Total: (anyOf 1)
                  Cache-Control: (same)
              '429':
                description: Too many requests
            servers:
              - url: https://open.library.example
        - key: '#Action=Export'
          when: { query.Action: Export }
          query: ExportCatalogueParams
          operation:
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
              - { name: branch, in: path, required: true, schema: (anyOf 2) }
              - { name: Action, in: query, required: true, schema: (same) }
              - { name: notify, in: query, required: true, schema: (same) }
              - header.limit
            callbacks: (same)
            responses: [ '202', default ]
      x-overloads-meta:
        version: 1
        query: params
        schemas: [ SearchCatalogueParams, BrowseCatalogueParams, ExportCatalogueParams ]
        checksum: b87aab14-6145d8b4-3
      x-owner: front desk
    get:
      operationId: getLastSearch
      parameters:
        - { name: Accept-Language, in: header, schema: { type: string } }
      responses:
        '200':
          description: The reader's most recent search
      x-overloads:
        - key: '#Action=Search'
    x-overload-paths:
      - key: '#Action=Search'
        pathItem:
          summary: Searching, for card holders
          parameters:
            - path.branch
            - header.accept-language
          post: (same)
          get: (same)
        inherited: { post: [ header.accept-language ], get: [ header.accept-language ] }
      - key: '#Action=Browse'
        pathItem:
          x-owner: public-site
          servers: (same)
          parameters:
            - path.branch
            - query.Action
          post: (same)
        without: [ path.branch ]
        inherited: { post: [ path.branch, query.Action, servers ] }
      - key: '#Action=Export'
        pathItem:
          post: (same)
        without: [ path.branch ]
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
  schemas:
    SearchCatalogueParams:
      type: object
      required: [ Action ]
      properties:
        Action: { type: string, enum: [ Search ] }
        limit: { type: integer, maximum: 50 }
    BrowseCatalogueParams:
      type: object
      required: [ Action, limit ]
      properties:
        Action: { type: string, enum: [ Browse ] }
        limit: { type: string, enum: [ page, shelf ] }
    ExportCatalogueParams:
      type: object
      required: [ Action, notify ]
      properties:
        Action: { type: string, enum: [ Export ] }
        notify: { type: string, format: uri }

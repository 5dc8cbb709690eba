openapi: 3.0.3
info: { title: Orchard, version: '1' }
paths:
  /trees/{id}:
    post:
      operationId: postTreesById
      summary: Prune a tree / Water a tree
      description: |-
        One of 2 operations, chosen by the body property `job`:

        - **prune** (`prune`): Prune a tree
        - **water** (`water`): Water a tree
      security:
        - { key: [] }
        - {}
      parameters:
        - { name: id, in: path, required: true, schema: { anyOf: [ { type: integer }, { type: string } ] } }
        - { name: note, in: query, description: Why / For the log, schema: { type: string } }
        - { name: mode, in: query, schema: { type: string, enum: [ light, deep ] } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/PruneRequest'
                - $ref: '#/components/schemas/WaterRequest'
              discriminator:
                propertyName: job
                mapping:
                  prune: '#/components/schemas/PruneRequest'
                  water: '#/components/schemas/WaterRequest'
      responses:
        '200':
          description: Pruned / Watered
          headers:
            x-branches: { description: Cut / Wet, schema: { type: integer } }
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/PruneResponse'
                  - $ref: '#/components/schemas/WaterResponse'
        '404': { description: No such tree / Failed }
        default: { description: Failed }
      x-overloads:
        - key: '#Prune'
          when: { body.job: prune }
          operation:
            operationId: prune
            summary: Prune a tree
            security: [ { key: [] } ]
            parameters:
              - { name: id, in: path, required: true, schema: (anyOf 0) }
              - { name: note, in: query, description: Why, required: true, schema: (same) }
              - { name: mode, in: query, schema: { type: string, enum: [ light ] } }
            requestBody:
              required: true
              content:
                application/json:
                  schema: { x-overload: (inlining PruneRequest) }
                  example: { job: prune }
            responses:
              '200':
                description: Pruned
                headers:
                  x-branches: { description: Cut, schema: (same) }
                content: (inlining PruneResponse)
              default: (same)
        - key: '#Water'
          when: { body.job: water }
          operation:
            operationId: water
            summary: Water a tree
            parameters:
              - { name: id, in: path, required: true, schema: (anyOf 1) }
              - { name: note, in: query, description: For the log, schema: (same) }
              - { name: mode, in: query, schema: { type: string, enum: [ deep ] } }
            requestBody:
              required: true
              content:
                application/json:
                  schema: { x-overload: (inlining WaterRequest) }
                  example: { job: water, litres: 9 }
            responses:
              '200':
                description: Watered
                headers:
                  x-branches: { description: Wet, schema: (same) }
                content: (inlining WaterResponse)
              '404': { description: No such tree }
      x-overloads-meta:
        version: 1
        schemas: [ PruneRequest, WaterRequest, PruneResponse, WaterResponse ]
        checksum: 38d16420-300159b1-2
  /sheds:
    get:
      operationId: listSheds
      summary: List the sheds
      responses:
        '200': { description: The sheds }
      x-overloads:
        - key: '#do=list'
components:
  schemas:
    PruneRequest:
      type: object
      required: [ job ]
      properties:
        job: { type: string, enum: [ prune ] }
    WaterRequest:
      type: object
      required: [ job ]
      properties:
        job: { type: string, enum: [ water ] }
        litres: { type: number, maximum: 50 }
    PruneResponse: { type: integer }
    WaterResponse: { type: string }

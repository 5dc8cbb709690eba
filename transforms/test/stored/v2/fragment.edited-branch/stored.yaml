openapi: 3.0.3
info: { title: Orchard, version: '1' }
paths:
  /trees/{id}:
    post:
      operationId: postTreesById
      summary: Prune a tree / Water a tree
      description: |-
        One of 2 operations, chosen by the body property `job`:

        - **`prune`** (needs `note`): Prune a tree
        - **`water`**: Water a tree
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
            examples:
              prune:
                value: { job: prune }
              water:
                value: { job: water, litres: 9 }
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
        '404': { description: No such tree }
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
                  example: (example prune)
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
                  example: (example water)
            responses:
              '200':
                description: Watered
                headers:
                  x-branches: { description: Wet, schema: (same) }
                content: (inlining WaterResponse)
              '404': (same)
      x-overloads-meta:
        version: 2
        schemas: [ PruneRequest, WaterRequest, PruneResponse, WaterResponse ]
        generated:
          operationId: c5f745ac0
          summary: c5b8c581b
          description: c0ea80c44
          security: c5fbe5f18
          requestBody content application/json examples: ce677263e
          responses 200 description: c07776972
          responses 200 headers x-branches description: cabbc89b2
          parameters query.note description: c1da5cd72
          parameters query.mode schema enum: c6f985d42
        checksum: 0daf8c50-024ac5eb-0159a325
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

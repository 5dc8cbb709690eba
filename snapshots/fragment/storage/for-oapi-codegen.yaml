# Told apart by which parameters are present: a default overload, a header token, a deprecated twin, a group of one.
openapi: 3.0.3
info:
  title: Storage
  version: 1.0.0
paths:
  /{box}:
    parameters:
      - $ref: '#/components/parameters/Box'
    get:
      operationId: listItems
      summary: listItems / listRules / listOldRules / getRule
      description: |-
        One of 4 operations:

        - **listItems**
        - **listRules** (`rules`)
        - **listOldRules** (`rules`, deprecated)
        - **getRule** (`rules`, `id`)
      parameters:
        - { name: rules, in: query, allowEmptyValue: true, schema: { type: boolean, enum: [true] } }
        - { name: id, in: query, schema: { type: string } }
      responses:
        '200': { description: "The items\n\n- **listRules**: The rules\n- **listOldRules**: The rules in their old form\n- **getRule**: One rule" }
        '404': { description: No such rule }
      x-overloads:
        - key: ''
          operation:
            operationId: listItems
            responses:
              '200': { description: The items }
        - key: '#rules'
          when: { query.rules: true }
          operation:
            operationId: listRules
            parameters:
              - $ref: '#/components/parameters/Rules'
            responses:
              '200': { description: The rules }
        - key: '#rules&deprecated!'
          when: { query.rules: true }
          operation:
            operationId: listOldRules
            deprecated: true
            parameters:
              - $ref: '#/components/parameters/Rules'
            responses:
              '200': { description: The rules in their old form }
        - key: '#rules&id'
          when: { query.rules: true, query.id: true }
          operation:
            operationId: getRule
            parameters:
              - $ref: '#/components/parameters/Rules'
              - { name: id, in: query, required: true, schema: (same) }
            responses:
              '200': { description: One rule }
              '404': (same)
      x-overloads-meta:
        version: 2
        generated:
          operationId: cd2135e9f
          summary: cca8f10e7
          description: c95a559a1
          responses 200 description: cf9b5a312
          parameters query.rules: cf278278f from e60e9dc3
          parameters query.rules required: absent
          parameters query.id required: absent
        checksum: 779d5f1d-d2becc67-04b13697
      x-overload-shapes:
        - shape: default-name
          replaced: operationId
          checksum: c429430eb
          was: getByBox
    put:
      operationId: createBox
      summary: createBox / copyBox
      description: |-
        One of 2 operations:

        - **createBox**
        - **copyBox** (`X-Copy-From`)
      parameters:
        - { name: X-Copy-From, in: header, schema: { type: string } }
      responses:
        '201': { description: Created }
        '202': { description: Copying }
      x-overloads:
        - key: ''
          operation:
            operationId: createBox
            responses: ['201']
        - key: '#x-copy-from'
          when: { header.x-copy-from: true }
          operation:
            operationId: copyBox
            parameters:
              - { name: X-Copy-From, in: header, required: true, schema: (same) }
            responses: ['202']
      x-overloads-meta:
        version: 2
        generated:
          operationId: c4b8ff0f8
          summary: cca4c76b9
          description: c25e2a231
          parameters header.x-copy-from required: absent
        checksum: 1eb51c0e-5fe8c8e1-8f537509
      x-overload-shapes:
        - shape: default-name
          replaced: operationId
          checksum: c1a3f65a
          was: putByBox
    delete:
      operationId: deleteRules
      parameters:
        - $ref: '#/components/parameters/Rules'
      responses:
        '204': { description: Deleted }
      x-overloads:
        - key: '#rules'
    x-overload-paths:
      - key: '#rules'
        after: /{box}#x-copy-from
        pathItem:
          parameters:
            - path.box
            - query.rules
          get: (same)
          delete: (same)
        inherited: { get: [query.rules], delete: [query.rules] }
      - key: '#rules&deprecated!'
        pathItem:
          parameters:
            - path.box
            - query.rules
          get: (same)
        inherited: { get: [query.rules] }
      - key: '#rules&id'
        pathItem:
          parameters:
            - path.box
            - query.rules
          get: (same)
        inherited: { get: [query.rules] }
      - key: '#x-copy-from'
        after: /{box}
  /health:
    get:
      operationId: health
      responses:
        '200': { description: Up }
components:
  parameters:
    Box: { name: box, in: path, required: true, schema: { type: string } }
    Rules: { name: rules, in: query, required: true, allowEmptyValue: true, schema: { type: boolean, enum: [true] } }
x-overload-for: oapi-codegen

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
      responses:
        '200': { description: The items }
    put:
      operationId: createBox
      responses:
        '201': { description: Created }
  /{box}#x-copy-from:
    parameters:
      - $ref: '#/components/parameters/Box'
    put:
      operationId: copyBox
      parameters:
        - { name: X-Copy-From, in: header, required: true, schema: { type: string } }
      responses:
        '202': { description: Copying }
  /{box}#rules:
    parameters:
      - $ref: '#/components/parameters/Box'
      - $ref: '#/components/parameters/Rules'
    get:
      operationId: listRules
      responses:
        '200': { description: The rules }
    delete:
      operationId: deleteRules
      responses:
        '204': { description: Deleted }
  /{box}#rules&deprecated!:
    parameters:
      - $ref: '#/components/parameters/Box'
      - $ref: '#/components/parameters/Rules'
    get:
      operationId: listOldRules
      deprecated: true
      responses:
        '200': { description: The rules in their old form }
  /{box}#rules&id:
    parameters:
      - $ref: '#/components/parameters/Box'
      - $ref: '#/components/parameters/Rules'
    get:
      operationId: getRule
      parameters:
        - { name: id, in: query, required: true, schema: { type: string } }
      responses:
        '200': { description: One rule }
        '404': { description: No such rule }
  /health:
    get:
      operationId: health
      responses:
        '200': { description: Up }
components:
  parameters:
    Box: { name: box, in: path, required: true, schema: { type: string } }
    Rules:
      {
        name: rules,
        in: query,
        required: true,
        allowEmptyValue: true,
        schema: { type: boolean, enum: [true] },
      }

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
  /x-copy-from/../{box}:
    parameters:
      - $ref: '#/components/parameters/Box'
    put:
      operationId: copyBox
      parameters:
        - { name: X-Copy-From, in: header, required: true, schema: { type: string } }
      responses:
        '202': { description: Copying }
  /rules/../{box}:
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
  /rules--deprecated/../{box}:
    parameters:
      - $ref: '#/components/parameters/Box'
      - $ref: '#/components/parameters/Rules'
    get:
      operationId: listOldRules
      deprecated: true
      responses:
        '200': { description: The rules in their old form }
    x-overload-fragment: { was: '#rules&deprecated!', for: /rules--deprecated/.. }
  /rules--id/../{box}:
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
    x-overload-fragment: { was: '#rules&id', for: /rules--id/.. }
  /health:
    get:
      operationId: health
      responses:
        '200': { description: Up }
components:
  parameters:
    Box: { name: box, in: path, required: true, schema: { type: string } }
    Rules: { name: rules, in: query, required: true, allowEmptyValue: true, schema: { type: boolean, enum: [true] } }

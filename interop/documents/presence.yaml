# A default overload, and others that a parameter selects by being there. Two of them answer with lists.
openapi: 3.0.3
info: { title: Storage, version: '1' }
paths:
  /boxes/{box}:
    parameters:
      - $ref: '#/components/parameters/Box'
    get:
      operationId: getBox
      summary: Describe a box
      parameters:
        - { name: detail, in: query, schema: { type: string, default: short } }
      responses:
        '200':
          description: The box
          content:
            application/json:
              schema:
                type: object
                properties:
                  name: { type: string }
                  size: { type: integer }
  /boxes/{box}#rule:
    parameters:
      - $ref: '#/components/parameters/Box'
    get:
      operationId: getRule
      summary: Get a rule
      parameters:
        - { name: rule, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: The rule
          content:
            application/json:
              schema:
                type: object
                properties:
                  effect: { type: string }
                  owner: { type: object, properties: { id: { type: string } } }
  /boxes/{box}#prefix:
    parameters:
      - $ref: '#/components/parameters/Box'
    get:
      operationId: listItems
      summary: List items
      parameters:
        - { name: prefix, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: The items
          content:
            application/json:
              schema:
                type: array
                items: { type: object, properties: { key: { type: string } } }
  /boxes/{box}#since:
    parameters:
      - $ref: '#/components/parameters/Box'
    get:
      operationId: listEvents
      summary: List events
      parameters:
        - { name: since, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The events
          content:
            application/json:
              schema:
                type: array
                items: { type: object, properties: { at: { type: integer } } }
components:
  parameters:
    Box: { name: box, in: path, required: true, schema: { type: string } }

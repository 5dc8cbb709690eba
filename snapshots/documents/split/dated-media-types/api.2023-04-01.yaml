openapi: 3.0.3
info: {title: Orchard, version: current}
paths:
  /trees:
    get:
      operationId: listTrees
      responses:
        '200':
          description: The trees
          content:
            application/vnd.orchard.2023-04-01+json: {schema: {type: array, items: {$ref: '#/components/schemas/Tree'}}}
            application/vnd.orchard.2023-04-01+csv: {schema: {type: string}}
    post:
      operationId: plantTree
      requestBody:
        content:
          application/vnd.orchard.2023-04-01+json: {schema: {$ref: '#/components/schemas/Tree'}}
      responses:
        '200':
          description: Planted
          content:
            application/vnd.orchard.2023-04-01+json: {schema: {$ref: '#/components/schemas/Tree'}}
        '400':
          description: Refused
          content:
            application/json: {schema: {$ref: '#/components/schemas/Problem'}}
  /prunings:
    post:
      operationId: pruneTree
      requestBody:
        required: true
        content:
          application/vnd.orchard.2023-04-01+json: {schema: {type: object, required: [branch]}}
      responses:
        '200': {$ref: '#/components/responses/OneTree'}
  /weather:
    get:
      operationId: getWeather
      responses:
        '200':
          description: The weather
          content:
            application/json: {schema: {type: string}}
components:
  responses:
    OneTree:
      description: The tree
      content:
        application/vnd.orchard.2023-04-01+json: {schema: {$ref: '#/components/schemas/Tree'}}
  schemas:
    Tree: {type: object, required: [variety]}
    Problem: {type: object, required: [reason]}

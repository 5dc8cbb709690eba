# A list of operations under the method, told apart by what the client accepts.
openapi: 3.0.3
info:
  title: Plants
  version: 1.0.0
paths:
  /listPlantNames/../plants:
    get:
      operationId: listPlantNames
      tags: [names]
      deprecated: true
      responses:
        '200':
          description: Names only
          content:
            application/vnd.garden.names.v1+json:
              schema: { type: array, items: { type: string } }
  /listPlantNamesV2/../plants:
    get:
      operationId: listPlantNamesV2
      tags: [names]
      responses:
        '200':
          description: Names by id
          content:
            application/vnd.garden.names.v2+json:
              schema: { type: object, additionalProperties: { type: string } }
  /listPlantDetails/../plants:
    get:
      operationId: listPlantDetails
      tags: [details]
      parameters:
        - { name: bed, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: Everything about each plant
          content:
            application/vnd.garden.details.v1+json:
              schema: { type: array, items: { type: object } }

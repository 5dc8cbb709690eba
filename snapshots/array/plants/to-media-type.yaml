# A list of operations under the method, told apart by what the client accepts.
openapi: 3.0.3
info:
  title: Plants
  version: 1.0.0
paths:
  /plants:
    get:
      operationId: getPlants
      summary: listPlantNames / listPlantNamesV2 / listPlantDetails
      description: |-
        One of 3 operations:

        - **listPlantNames** (returns `application/vnd.garden.names.v1+json`, deprecated)
        - **listPlantNamesV2** (returns `application/vnd.garden.names.v2+json`)
        - **listPlantDetails** (returns `application/vnd.garden.details.v1+json`, needs `bed`)
      tags: [names, details]
      parameters:
        - { name: bed, in: query, schema: { type: string } }
      responses:
        '200':
          description: Names only / Names by id / Everything about each plant
          content:
            application/vnd.garden.names.v1+json:
              schema: { type: array, items: { type: string } }
            application/vnd.garden.names.v2+json:
              schema: { type: object, additionalProperties: { type: string } }
            application/vnd.garden.details.v1+json:
              schema: { type: array, items: { type: object } }
      x-overloads:
        - key: '#listPlantNames'
          operation:
            operationId: listPlantNames
            tags: [names]
            deprecated: true
            responses:
              '200':
                description: Names only
                content:
                  application/vnd.garden.names.v1+json: (same)
        - key: '#listPlantNamesV2'
          operation:
            operationId: listPlantNamesV2
            tags: [names]
            responses:
              '200':
                description: Names by id
                content:
                  application/vnd.garden.names.v2+json: (same)
        - key: '#listPlantDetails'
          operation:
            operationId: listPlantDetails
            tags: [details]
            parameters:
              - { name: bed, in: query, required: true, schema: (same) }
            responses:
              '200':
                description: Everything about each plant
                content:
                  application/vnd.garden.details.v1+json: (same)
      x-overloads-meta:
        version: 2
        encoding: media-type
        generated:
          operationId: c62e5d20d
          summary: ccd406d9c
          description: c9c4f0cb9
          responses 200 description: c514cd4f9
          parameters query.bed required: absent
        checksum: 98cc6db6-12da127e-d0448adf
    x-overload-from: array

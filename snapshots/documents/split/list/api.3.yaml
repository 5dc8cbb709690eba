openapi: 3.1.0
info: {title: Parcels, version: current}
security: [{key: []}]
paths:
  /parcels:
    get:
      operationId: listParcels
      responses: {'200': {description: The parcels}}
    post:
      tags: [parcels]
      operationId: sendByWeight
      summary: Send a parcel of a known weight
      security: []
      requestBody:
        content: {application/json: {schema: {type: object, required: [grams]}}}
      responses: {'200': {description: Sent}}
  /parcels/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get: {operationId: trackParcel, deprecated: true, responses: {'200': {description: Its depot}}}
  /rates:
    get: {operationId: listRates, responses: {'200': {description: The rates}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}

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
      operationId: sendBySize
      summary: Send a parcel of a known size
      requestBody:
        content: {application/json: {schema: {type: object, required: [size]}}}
      responses: {'201': {description: Booked}}
  /parcels/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get: {operationId: traceParcel, responses: {'200': {description: Its route}}}
  /lockers:
    get: {operationId: listLockers, responses: {'200': {description: The lockers}}}
  /rates:
    get: {operationId: listRates, responses: {'200': {description: The rates}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}

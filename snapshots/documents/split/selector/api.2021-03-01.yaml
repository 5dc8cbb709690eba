openapi: 3.0.3
info: {title: Caches, version: current}
paths:
  /caches:
    put:
      operationId: sizeCache
      parameters: [{name: api-version, in: query, required: true, schema: {type: string, enum: ['2021-03-01']}}]
      responses: {'200': {description: Sized}}
  /regions:
    get:
      operationId: listRegions
      responses: {'200': {description: The regions}}

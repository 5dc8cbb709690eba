openapi: 3.0.3
info: {title: Caches, version: current}
paths:
  /caches:
    put:
      operationId: shardCache
      parameters: [{name: api-version, in: query, required: true, schema: {type: string, enum: ['2023-08-01']}}]
      responses: {'202': {description: Sharding}}
  /snapshots:
    get:
      operationId: listSnapshots
      parameters:
        - name: api-version
          in: query
          required: true
          schema: {type: string, enum: ['2022-06-01']}
      responses: {'200': {description: The snapshots}}
  /regions:
    get:
      operationId: listRegions
      responses: {'200': {description: The regions}}

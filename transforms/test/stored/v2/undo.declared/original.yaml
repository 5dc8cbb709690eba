# Since version 11, NestJS writes *path as a plain {path}, which only --multi-segment can tell.
openapi: 3.0.0
info: { title: Assets, version: '1.0' }
paths:
  /assets/{path}:
    get:
      operationId: AssetsController_find
      parameters: []
      responses:
        '200': { description: '' }

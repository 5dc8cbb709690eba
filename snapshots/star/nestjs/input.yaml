# Before version 11, NestJS leaves the star of a route in the key, and declares no parameter for it.
openapi: 3.0.0
info: { title: Assets, version: '1.0' }
paths:
  /assets/{theme}/*:
    get:
      operationId: AssetsController_find
      parameters:
        - { name: theme, required: true, in: path, schema: { type: string } }
      responses:
        '200': { description: '' }

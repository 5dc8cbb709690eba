# Since version 11, NestJS writes *path as a plain {path}, which only --multi-segment can tell.
openapi: 3.0.0
info: { title: Assets, version: '1.0' }
paths:
  /assets/{path+}:
    get:
      operationId: AssetsController_find
      parameters:
        - name: path
          in: path
          required: true
          schema: { type: string }
          x-overload-spelling: added to an empty list
      responses:
        '200': { description: '' }
    x-overload-template: /assets/{path}
    x-overload-declared: [path]

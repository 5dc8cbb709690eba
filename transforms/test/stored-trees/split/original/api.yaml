openapi: 3.0.3
info: { title: Chimneys, version: '1' }
paths:
  /chimneys:
    get:
      $ref: resources/chimneys/list.yaml # not overloaded
    post:
      $ref: resources/chimneys/service.yaml
  /brushes:
    get:
      $ref: resources/brushes/list.yaml

openapi: 3.0.3
info: { title: Chimneys, version: '1' }
paths:
  /chimneys:
    get:
      $ref: resources/chimneys/list.yaml # not overloaded
  /chimneys#work=sweep:
    post:
      $ref: resources/chimneys/service.yaml
  /chimneys#work=reline:
    post:
      $ref: resources/chimneys/service-reline.yaml
  /brushes:
    get:
      $ref: resources/brushes/list.yaml

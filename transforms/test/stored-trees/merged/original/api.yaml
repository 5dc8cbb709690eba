openapi: 3.0.3
info: { title: Stables, version: '1' }
paths:
  /hay:
    $ref: paths/hay.yaml # nothing to do with the horses
  /horses/{id}:
    $ref: paths/horses.yaml
  /horses/{id}#Shoe:
    $ref: paths/horses-shoe.yaml
  /horses/{id}#Groom:
    $ref: paths/care/horses-groom.yaml
  /stalls:
    $ref: paths/stalls.yaml

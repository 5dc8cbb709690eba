parameters:
  - $ref: ../parameters/id.yaml
get:
  operationId: getHorse
  summary: Look at a horse # not overloaded
  responses:
    '200':
      description: The horse
      content:
        application/json:
          schema: { $ref: ../schemas/Horse.yaml }
post:
  operationId: postHorsesById
  summary: Fit new shoes / Brush the coat
  description: |-
    One of 2 operations, chosen by the body property `care`:

    - **shoeHorse** (`shoe`): Fit new shoes
    - **groomHorse** (`groom`): Brush the coat
  requestBody:
    required: true
    content:
      application/json:
        schema:
          oneOf:
            - { $ref: ../schemas/Shoe.yaml }
            - { $ref: ../schemas/Groom.yaml }
          discriminator:
            propertyName: care
            mapping:
              shoe: ../schemas/Shoe.yaml
              groom: ../schemas/Groom.yaml
  responses:
    '200':
      description: The horse, clean
      content:
        application/json:
          schema: { $ref: ../schemas/Horse.yaml }
    '204': { description: Done }
  x-overloads:
    - key: '#Shoe'
      when: { body.care: shoe }
      operation:
        operationId: shoeHorse
        summary: Fit new shoes
        requestBody: (using Shoe.yaml)
        responses: ['204']
    - key: '#Groom'
      when: { body.care: groom }
      operation:
        operationId: groomHorse
        summary: Brush the coat
        requestBody: (using Groom.yaml)
        responses: ['200']
  x-overloads-meta:
    version: 2
    generated:
      operationId: cb376662d
      summary: c2a31128f
      description: cf6fbae7f
    checksum: e810af1a-e0e4ee4c-00000002
x-overload-files:
  keys:
    - key: /horses/{id}
      written:
        from: paths/horses.yaml
    - key: /horses/{id}#Shoe
      written:
        from: paths/horses-shoe.yaml
    - key: /horses/{id}#Groom
      written:
        from: paths/care/horses-groom.yaml
      before: "# One folder further down, so its references are spelled differently.\n"

openapi: 3.0.3
info: { title: Notes, version: "1" }
paths:
  /notes/{id}#ById:
    get:
      parameters:
        - $ref: '#/components/parameters/Id'
      responses: { '200': { description: A note } }
  /notes/{slug}#BySlug:
    get:
      parameters:
        - $ref: '#/components/parameters/Slug'
      responses: { '200': { description: A note } }
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer } }
    Slug: { name: slug, in: path, required: true, schema: { type: string } }

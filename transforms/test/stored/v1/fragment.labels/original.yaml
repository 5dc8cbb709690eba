openapi: 3.0.3
info: { title: Notes, version: "1" }
paths:
  /notes/{id}#ById:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses: { '200': { description: A note } }
  /notes/{slug}#BySlug:
    get:
      parameters: [{ name: slug, in: path, required: true, schema: { type: string } }]
      responses: { '200': { description: A note } }

openapi: 3.0.3
info: { title: Notes, version: "1" }
paths:
  /notes/{id}:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses: { '200': { description: A note } }
    x-overload-fragment: { was: '#ById', for: '' }
  /notes/{slug}:
    get:
      parameters: [{ name: slug, in: path, required: true, schema: { type: string } }]
      responses: { '200': { description: A note } }
    x-overload-fragment: { was: '#BySlug', for: '' }

openapi: 3.0.3
info: { title: Notes, version: "1" }
paths:
  /notes/{id}:
    get:
      operationId: getNotesById
      summary: ById / BySlug
      description: |-
        One of 2 operations:

        - **ById**
        - **BySlug**
      parameters:
        - name: id
          in: path
          required: true
          schema:
            anyOf:
              - { type: integer }
              - { type: string }
      responses: { '200': { description: A note } }
      x-overloads:
        - key: '#ById'
          operation:
            parameters:
              - $ref: '#/components/parameters/Id'
            responses: ['200']
        - key: /notes/{slug}#BySlug
          operation:
            parameters:
              - name: id
                in: path
                required: true
                schema: (anyOf 1)
                x-overload-renamed:
                  name: slug
                  shared:
                    $ref: '#/components/parameters/Slug'
            responses: ['200']
      x-overloads-meta:
        version: 1
        checksum: e5c7d305-9536c609-2
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer } }
    Slug: { name: slug, in: path, required: true, schema: { type: string } }

# No tag tells the bodies or the responses apart, and the default overload gives the group its name.
openapi: 3.0.3
info:
  title: Searches
  version: 1.0.0
paths:
  /search:
    post:
      operationId: search
      tags: [text]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [words]
              properties:
                words: { type: array, items: { type: string } }
                limit: { type: integer, default: 20 } # a page
      responses:
        '200':
          description: Found
          content:
            application/json:
              schema:
                type: object
                properties:
                  best: { type: object, properties: { title: { type: string } } }
  /search#near:
    post:
      operationId: searchNear
      tags: [places]
      parameters:
        - { name: near, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                radius: { type: number }
      responses:
        '200':
          description: Found
          content:
            application/json:
              schema:
                type: object
                properties:
                  best: { type: object, properties: { distance: { type: number } } }

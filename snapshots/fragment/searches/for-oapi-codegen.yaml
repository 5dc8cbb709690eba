# No tag tells the bodies or the responses apart, and the default overload gives the group its name.
openapi: 3.0.3
info:
  title: Searches
  version: 1.0.0
paths:
  /search:
    post:
      operationId: search
      summary: search / searchNear
      description: |-
        One of 2 operations:

        - **search**
        - **searchNear** (`near`)
      tags: [text, places]
      parameters:
        - { name: near, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: '#/components/schemas/SearchRequest'
                - $ref: '#/components/schemas/SearchNearRequest'
      responses:
        '200':
          description: Found
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/SearchResponse'
                  - $ref: '#/components/schemas/SearchNearResponse'
      x-overloads:
        - key: ''
          operation:
            operationId: search
            tags: [text]
            requestBody: (inlining SearchRequest)
            responses:
              '200': (inlining SearchResponse)
        - key: '#near'
          when: { query.near: true }
          operation:
            operationId: searchNear
            tags: [places]
            parameters:
              - { name: near, in: query, required: true, schema: (same) }
            requestBody: (inlining SearchNearRequest)
            responses:
              '200': (inlining SearchNearResponse)
      x-overloads-meta:
        version: 2
        schemas: [SearchRequest, SearchNearRequest, SearchResponse, SearchNearResponse]
        generated:
          operationId: cf20bd367
          summary: cc2aa8fba
          description: c3144a5c5
          parameters query.near required: absent
        checksum: c1075aa3-aa7099fb-d0448adf
      x-overload-shapes:
        - shape: default-name
          replaced: operationId
          checksum: c803328a9
          was: postSearch
components:
  schemas:
    SearchRequest:
      type: object
      required: [words]
      properties:
        words: { type: array, items: { type: string } }
        limit: { type: integer, default: 20 } # a page
    SearchNearRequest:
      type: object
      properties:
        radius: { type: number }
    SearchResponse:
      type: object
      properties:
        best: { type: object, properties: { title: { type: string } } }
      x-go-name: SearchResponseBody
    SearchNearResponse:
      type: object
      properties:
        best: { type: object, properties: { distance: { type: number } } }
x-overload-shapes:
  - shape: go-name
    added: components/schemas/SearchResponse/x-go-name
    checksum: c260fdf36
x-overload-for: oapi-codegen

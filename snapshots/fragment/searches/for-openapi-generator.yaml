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
      tags: [text]
      parameters:
        - { name: near, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SearchRequest'
      responses:
        '200':
          description: Found
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Search200Response'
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
        - shape: one-body
          replaced: requestBody/content/application~1json/schema
          checksum: cbf13c8bc
          was:
            anyOf:
              - $ref: '#/components/schemas/SearchRequest'
              - $ref: '#/components/schemas/SearchNearRequest'
        - shape: one-response
          replaced: responses/200/content/application~1json/schema
          checksum: ca9952a8f
          was:
            anyOf:
              - $ref: '#/components/schemas/SearchResponse'
              - $ref: '#/components/schemas/SearchNearResponse'
        - shape: request-name
          replaced: requestBody/content/application~1json/schema
          checksum: ce40bf928
          was:
            $ref: '#/components/schemas/SearchRequest2'
        - shape: one-section
          replaced: tags
          checksum: cf59cc594
          was: [text, places]
components:
  schemas:
    SearchRequest:
      type: object
      properties:
        words: { type: array, items: { type: string }, nullable: true }
        limit: { type: integer }
        radius: { type: number }
    SearchNearRequest:
      type: object
      properties:
        radius: { type: number }
    SearchResponse:
      type: object
      properties:
        best: { type: object, properties: { title: { type: string } } }
    SearchNearResponse:
      type: object
      properties:
        best: { type: object, properties: { distance: { type: number } } }
    SearchRequest2:
      type: object
      required: [words]
      properties:
        words: { type: array, items: { type: string } }
        limit: { type: integer, default: 20 }
    Search200Response:
      type: object
      properties:
        best:
          $ref: '#/components/schemas/Search200ResponseBest'
    Search200ResponseBest:
      type: object
      properties:
        title: { type: string }
        distance: { type: number }
x-overload-shapes:
  - shape: one-body
    added: components/schemas/SearchRequest2
    checksum: cf963d885
  - shape: one-response
    added: components/schemas/Search200Response
    checksum: c5559ec1a
  - shape: one-response
    added: components/schemas/Search200ResponseBest
    checksum: cfee0e107
  - shape: nullable-lists
    added: components/schemas/SearchRequest2/properties/words/nullable
    checksum: cb61abc9b
  - shape: request-name
    replaced: components/schemas/SearchRequest
    checksum: cc928e309
    was:
      type: object
      required: [words]
      properties:
        words: { type: array, items: { type: string } }
        limit: { type: integer, default: 20 } # a page
  - shape: request-name
    removed: components/schemas/SearchRequest2/properties/words/nullable
    checksum: c13b281b
    was: true
  - shape: request-name
    added: components/schemas/SearchRequest2/properties/limit/default
    checksum: cce833e8d
  - shape: request-name
    removed: components/schemas/SearchRequest2/properties/radius
    checksum: ca7c233e3
    was: { type: number }
  - shape: request-name
    added: components/schemas/SearchRequest2/required
    checksum: c292e4961
x-overload-for: openapi-generator

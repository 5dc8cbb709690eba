# The selector is in the key only: no parameter declares it.
openapi: 3.0.3
info:
  title: Photos
  version: 1.0.0
paths:
  /rest:
    get:
      operationId: getRest
      summary: searchPhotos / getPhoto
      description: |-
        One of 2 operations, chosen by the query parameter `method`:

        - **searchPhotos** (`photos.search`)
        - **getPhoto** (`photos.info`)
      parameters:
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/SearchPhotosParams'
              - $ref: '#/components/schemas/GetPhotoParams'
            discriminator:
              propertyName: method
              mapping:
                photos.search: '#/components/schemas/SearchPhotosParams'
                photos.info: '#/components/schemas/GetPhotoParams'
      responses:
        '200': { description: What was found / The photo }
      x-overloads:
        - key: '#method=photos.search'
          when: { query.method: photos.search }
          query: SearchPhotosParams
          operation:
            operationId: searchPhotos
            parameters:
              - { name: text, in: query, required: true, schema: (same) }
              - name: method
                in: query
                required: true
                schema: (same)
                x-overload-query: added
            responses:
              '200': { description: What was found }
        - key: '#method=photos.info'
          when: { query.method: photos.info }
          query: GetPhotoParams
          operation:
            operationId: getPhoto
            parameters:
              - { name: id, in: query, required: true, schema: (same) }
              - name: method
                in: query
                required: true
                schema: (same)
                x-overload-query: added
            responses:
              '200': { description: The photo }
      x-overloads-meta:
        version: 2
        query: params
        schemas: [SearchPhotosParams, GetPhotoParams]
        generated:
          operationId: cc54bf189
          summary: cffe2ae5b
          description: c54bf80ef
          responses 200 description: cd44326ec
        checksum: 54ec71f3-44ec8c7a-f5545b5c
    x-overload-from: query
components:
  schemas:
    SearchPhotosParams:
      type: object
      required: [text, method]
      properties:
        text: { type: string }
        method: { type: string, enum: [photos.search] }
    GetPhotoParams:
      type: object
      required: [id, method]
      properties:
        id: { type: integer }
        method: { type: string, enum: [photos.info] }

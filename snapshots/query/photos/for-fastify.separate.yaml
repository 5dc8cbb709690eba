# The selector is in the key only: no parameter declares it.
openapi: 3.0.3
info:
  title: Photos
  version: 1.0.0
paths:
  /method-photos_search/../rest:
    get:
      operationId: searchPhotos
      parameters:
        - { name: text, in: query, required: true, schema: { type: string } }
        - name: method
          in: query
          required: true
          schema: { type: string, enum: [photos.search] }
          x-overload-query: added
      responses:
        '200': { description: What was found }
    x-overload-fragment: { was: '#method=photos.search', for: /method-photos_search/.. }
    x-overload-from: query
  /method-photos_info/../rest:
    get:
      operationId: getPhoto
      parameters:
        - { name: id, in: query, required: true, schema: { type: integer } }
        - name: method
          in: query
          required: true
          schema: { type: string, enum: [photos.info] }
          x-overload-query: added
      responses:
        '200': { description: The photo }
    x-overload-fragment: { was: '#method=photos.info', for: /method-photos_info/.. }
x-overload-for: fastify --separate

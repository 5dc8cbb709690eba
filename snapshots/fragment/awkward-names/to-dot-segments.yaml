# Must survive: every label, operationId, tag value and property name exactly as spelled,
# and the existing AddBookRequest schema, which has nothing to do with #AddBook.
openapi: 3.0.3
info:
  title: Bibliothèque 図書館
  version: 1.0.0
paths:
  /AddBook/../books:
    post:
      operationId: addBook
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [op]
              properties:
                op: { type: string, enum: [add] }
                __proto__: { type: string }
                constructor: { type: string }
      responses:
        '201': { description: Book added }
    x-overload-from: fragment
  /__proto__/../books:
    post:
      operationId: __proto__
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [op]
              properties:
                op: { type: string, enum: [__proto__] }
                a/b~c: { type: string }
                shelf mark: { type: string }
      responses:
        '201': { description: Prototype edition added }
  /constructor/../books:
    post:
      operationId: constructor
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [op]
              properties:
                op: { type: string, enum: [constructor] }
                année: { type: integer }
                書名: { type: string }
      responses:
        '201': { description: Book assembled from loose parts }
  /a-b-c-854a/../shelves:
    put:
      operationId: a/b~c
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [op], properties: { op: { type: string, enum: [a/b~c] } } }
      responses:
        '204': { description: Shelves split by letter }
    x-overload-fragment: { was: '#a/b~c', for: /a-b-c-854a/.. }
  /Ranger_les_etageres-3253/../shelves:
    put:
      operationId: ranger les étagères
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [op], properties: { op: { type: string, enum: [rangé à neuf] } } }
      responses:
        '204': { description: Shelves tidied }
    x-overload-fragment: { was: '#Ranger les étagères', for: /Ranger_les_etageres-3253/.. }
  /overload-ffdf/../shelves:
    put:
      operationId: 並べ替え
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [op], properties: { op: { type: string, enum: [並べ替え] } } }
      responses:
        '204': { description: Shelves sorted }
    x-overload-fragment: { was: '#並べ替え', for: /overload-ffdf/.. }
  /suggestions:
    post:
      operationId: toString
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddBookRequest'
      responses:
        '202': { description: Suggestion noted }
components:
  schemas:
    AddBookRequest:
      description: A reader's request that the library buy a book.
      type: object
      properties:
        reason: { type: string }
        section:
          $ref: '#/paths/~1__proto__~1..~1books/post/requestBody/content/application~1json/schema/properties/a~1b~0c'

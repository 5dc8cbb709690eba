# Must survive: every label, operationId, tag value and property name exactly as spelled,
# and the existing AddBookRequest schema, which has nothing to do with #AddBook.
openapi: 3.0.3
info:
  title: Bibliothèque 図書館
  version: 1.0.0
paths:
  /books:
    post:
      operationId: postBooks
      summary: addBook / __proto__ / constructor
      description: |-
        One of 3 operations, chosen by the body property `op`:

        - **addBook** (`add`)
        - **`__proto__`**
        - **`constructor`**
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/AddBookRequest2'
                - $ref: '#/components/schemas/ProtoRequest'
                - $ref: '#/components/schemas/ConstructorRequest'
              discriminator:
                propertyName: op
                mapping:
                  add: '#/components/schemas/AddBookRequest2'
                  __proto__: '#/components/schemas/ProtoRequest'
                  constructor: '#/components/schemas/ConstructorRequest'
      responses:
        '201': { description: Book added / Prototype edition added / Book assembled from loose parts }
      x-overloads:
        - key: '#AddBook'
          when: { body.op: add }
          operation:
            operationId: addBook
            requestBody: (inlining AddBookRequest2)
            responses:
              '201': { description: Book added }
        - key: '#__proto__'
          when: { body.op: __proto__ }
          operation:
            operationId: __proto__
            requestBody: (inlining ProtoRequest)
            responses:
              '201': { description: Prototype edition added }
        - key: '#constructor'
          when: { body.op: constructor }
          operation:
            operationId: constructor
            requestBody: (inlining ConstructorRequest)
            responses:
              '201': { description: Book assembled from loose parts }
      x-overloads-meta:
        version: 2
        schemas: [AddBookRequest2, ProtoRequest, ConstructorRequest]
        generated:
          operationId: cab360c13
          summary: cb112699f
          description: c9912866a
          responses 201 description: cd627083f
        checksum: 689edab3-9e465153-00000002
  /shelves:
    put:
      operationId: putShelves
      summary: a/b~c / ranger les étagères / 並べ替え
      description: |-
        One of 3 operations, chosen by the body property `op`:

        - **`a/b~c`**
        - **ranger les étagères** (`rangé à neuf`)
        - **`並べ替え`**
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/ABCRequest'
                - $ref: '#/components/schemas/RangerLesEtageresRequest'
                - $ref: '#/components/schemas/PutShelves3Request'
              discriminator:
                propertyName: op
                mapping:
                  a/b~c: '#/components/schemas/ABCRequest'
                  rangé à neuf: '#/components/schemas/RangerLesEtageresRequest'
                  並べ替え: '#/components/schemas/PutShelves3Request'
      responses:
        '204': { description: Shelves split by letter / Shelves tidied / Shelves sorted }
      x-overloads:
        - key: '#a/b~c'
          when: { body.op: a/b~c }
          operation:
            operationId: a/b~c
            requestBody: (inlining ABCRequest)
            responses:
              '204': { description: Shelves split by letter }
        - key: '#Ranger les étagères'
          when: { body.op: rangé à neuf }
          operation:
            operationId: ranger les étagères
            requestBody: (inlining RangerLesEtageresRequest)
            responses:
              '204': { description: Shelves tidied }
        - key: '#並べ替え'
          when: { body.op: 並べ替え }
          operation:
            operationId: 並べ替え
            requestBody: (inlining PutShelves3Request)
            responses:
              '204': { description: Shelves sorted }
      x-overloads-meta:
        version: 2
        schemas: [ABCRequest, RangerLesEtageresRequest, PutShelves3Request]
        generated:
          operationId: cc0fa9286
          summary: c86270968
          description: cf86f1c8f
          responses 204 description: c3604fac8
        checksum: 52d35e2f-fafa9353-00000002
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
          $ref: '#/components/schemas/ProtoRequest/properties/a~1b~0c'
    AddBookRequest2:
      type: object
      required: [op]
      properties:
        op: { type: string, enum: [add] }
        __proto__: { type: string }
        constructor: { type: string }
    ProtoRequest:
      type: object
      required: [op]
      properties:
        op: { type: string, enum: [__proto__] }
        a/b~c: { type: string }
        shelf mark: { type: string }
    ConstructorRequest:
      type: object
      required: [op]
      properties:
        op: { type: string, enum: [constructor] }
        année: { type: integer }
        書名: { type: string }
    ABCRequest: { type: object, required: [op], properties: { op: { type: string, enum: [a/b~c] } } }
    RangerLesEtageresRequest: { type: object, required: [op], properties: { op: { type: string, enum: [rangé à neuf] } } }
    PutShelves3Request: { type: object, required: [op], properties: { op: { type: string, enum: [並べ替え] } } }
x-overload-references:
  - at: '#/components/schemas/AddBookRequest/properties/section/$ref'
    was: '#/paths/~1books%23__proto__/post/requestBody/content/application~1json/schema/properties/a~1b~0c'
    now: '#/components/schemas/ProtoRequest/properties/a~1b~0c'

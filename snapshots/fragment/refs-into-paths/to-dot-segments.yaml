# Must survive: every $ref, operationRef and link operationId still reaches the same
# thing after a path key changes; the $ref keys under example are data and stay as they are.
openapi: 3.0.3
info:
  title: Library reading lists
  version: 1.0.0
paths:
  /AddTitle/../lists/{listId}:
    post:
      operationId: addTitle
      parameters:
        - name: listId
          in: path
          required: true
          schema: { type: string }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [action, isbn]
              properties:
                action: { type: string, enum: [add] }
                isbn: { type: string, pattern: '^[0-9]{13}$' }
      responses:
        '200':
          description: The list after the change
          content:
            application/json:
              schema:
                type: array
                items: { type: string }
          links:
            undo:
              operationId: removeTitle
              parameters: { listId: $request.path.listId }
  /RemoveTitle/../lists/{listId}:
    post:
      operationId: removeTitle
      parameters:
        - $ref: '#/paths/~1AddTitle~1..~1lists~1%7BlistId%7D/post/parameters/0'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [action, isbn]
              properties:
                action: { type: string, enum: [remove] }
                isbn:
                  $ref: '#/paths/~1AddTitle~1..~1lists~1%7BlistId%7D/post/requestBody/content/application~1json/schema/properties/isbn'
                source: { type: object }
            example:
              action: remove
              isbn: '9780000000002'
              source:
                $ref: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post'
      responses:
        '204': { description: Title removed }
  /lists/{listId}/titles:
    get:
      operationId: listTitles
      parameters:
        - $ref: "#/paths/~1RemoveTitle~1..~1lists~1%7BlistId%7D/post/parameters/0"
      responses:
        '200':
          description: The titles on the list
          content:
            application/json:
              schema:
                $ref: '#/paths/~1AddTitle~1..~1lists~1%7BlistId%7D/post/responses/200/content/application~1json/schema'
          links:
            add:
              operationRef: '#/paths/~1AddTitle~1..~1lists~1%7BlistId%7D/post'
            remove:
              $ref: '#/components/links/RemoveTitle'
            cover:
              operationRef: '#/paths/~1covers~1%7Bproxy+%7D/get'
  /covers/{proxy+}:
    get:
      operationId: getCover
      parameters:
        - name: proxy
          in: path
          required: true
          schema: { type: string }
      responses:
        '200':
          description: Where the cover image is filed
          content:
            application/json:
              example:
                $ref: '#/shelves/fiction/12'
components:
  links:
    RemoveTitle:
      operationRef: '#/paths/~1RemoveTitle~1..~1lists~1%7BlistId%7D/post'
  schemas:
    CoverPath:
      $ref: '#/paths/~1covers~1%7Bproxy+%7D/get/parameters/0/schema'
    Removal:
      $ref: '#/paths/~1RemoveTitle~1..~1lists~1%7BlistId%7D/post/requestBody/content/application~1json/schema'

# Must survive: every $ref, operationRef and link operationId still reaches the same
# thing after a path key changes; the $ref keys under example are data and stay as they are.
openapi: 3.0.3
info:
  title: Library reading lists
  version: 1.0.0
paths:
  /lists/{listId}:
    post:
      operationId: postListsByListId
      summary: addTitle / removeTitle
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **addTitle** (`add`)
        - **removeTitle** (`remove`)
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
              oneOf:
                - $ref: '#/components/schemas/AddTitleRequest'
                - $ref: '#/components/schemas/RemoveTitleRequest'
              discriminator:
                propertyName: action
                mapping:
                  add: '#/components/schemas/AddTitleRequest'
                  remove: '#/components/schemas/RemoveTitleRequest'
            examples:
              removeTitle:
                value:
                  action: remove
                  isbn: '9780000000002'
                  source:
                    $ref: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post'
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
              operationId: postListsByListId
              parameters: { listId: $request.path.listId }
        '204': { description: Title removed }
      x-overloads:
        - key: '#AddTitle'
          when: { body.action: add }
          operation:
            operationId: addTitle
            parameters:
              - path.listId
            requestBody:
              required: true
              content:
                application/json:
                  schema: (inlining AddTitleRequest)
            responses: ['200']
        - key: '#RemoveTitle'
          when: { body.action: remove }
          operation:
            operationId: removeTitle
            parameters:
              - $ref: '#/paths/~1lists~1%7BlistId%7D/post/parameters/0'
            requestBody:
              required: true
              content:
                application/json:
                  schema: { x-overload: (inlining RemoveTitleRequest) }
                  example: (example removeTitle)
            responses: ['204']
      x-overloads-meta:
        version: 2
        schemas: [AddTitleRequest, RemoveTitleRequest]
        generated:
          operationId: c86ce5d38
          summary: cac07f9cd
          description: c2cdc28b7
          requestBody content application/json examples: c418d493d
          parameters path.listId: own from 1ec23dfe
        checksum: 6ca31a86-ee90bdef-ab1fb230
  /lists/{listId}/titles:
    get:
      operationId: listTitles
      parameters:
        - $ref: "#/paths/~1lists~1%7BlistId%7D/post/parameters/0"
      responses:
        '200':
          description: The titles on the list
          content:
            application/json:
              schema:
                $ref: '#/paths/~1lists~1%7BlistId%7D/post/responses/200/content/application~1json/schema'
          links:
            add:
              operationRef: '#/paths/~1lists~1%7BlistId%7D/post'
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
      operationRef: '#/paths/~1lists~1%7BlistId%7D/post'
  schemas:
    CoverPath:
      $ref: '#/paths/~1covers~1%7Bproxy+%7D/get/parameters/0/schema'
    Removal:
      $ref: '#/components/schemas/RemoveTitleRequest'
    AddTitleRequest:
      type: object
      required: [action, isbn]
      properties:
        action: { type: string, enum: [add] }
        isbn: { type: string, pattern: '^[0-9]{13}$' }
    RemoveTitleRequest:
      type: object
      required: [action, isbn]
      properties:
        action: { type: string, enum: [remove] }
        isbn:
          $ref: '#/components/schemas/AddTitleRequest/properties/isbn'
        source: { type: object }
x-overload-references:
  - at: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post/responses/200/links/undo/operationId'
    was: removeTitle
    now: postListsByListId
  - at: '#/paths/~1lists~1%7BlistId%7D%23RemoveTitle/post/parameters/0/$ref'
    was: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post/parameters/0'
    now: '#/paths/~1lists~1%7BlistId%7D/post/parameters/0'
  - at: '#/paths/~1lists~1%7BlistId%7D%23RemoveTitle/post/requestBody/content/application~1json/schema/properties/isbn/$ref'
    was: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post/requestBody/content/application~1json/schema/properties/isbn'
    now: '#/components/schemas/AddTitleRequest/properties/isbn'
  - at: '#/paths/~1lists~1%7BlistId%7D~1titles/get/parameters/0/$ref'
    was: '#/paths/~1lists~1%7BlistId%7D%23RemoveTitle/post/parameters/0'
    now: '#/paths/~1lists~1%7BlistId%7D/post/parameters/0'
  - at: '#/paths/~1lists~1%7BlistId%7D~1titles/get/responses/200/content/application~1json/schema/$ref'
    was: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post/responses/200/content/application~1json/schema'
    now: '#/paths/~1lists~1%7BlistId%7D/post/responses/200/content/application~1json/schema'
  - at: '#/paths/~1lists~1%7BlistId%7D~1titles/get/responses/200/links/add/operationRef'
    was: '#/paths/~1lists~1%7BlistId%7D%23AddTitle/post'
    now: '#/paths/~1lists~1%7BlistId%7D/post'
  - at: '#/components/links/RemoveTitle/operationRef'
    was: '#/paths/~1lists~1%7BlistId%7D%23RemoveTitle/post'
    now: '#/paths/~1lists~1%7BlistId%7D/post'
  - at: '#/components/schemas/Removal/$ref'
    was: '#/paths/~1lists~1%7BlistId%7D%23RemoveTitle/post/requestBody/content/application~1json/schema'
    now: '#/components/schemas/RemoveTitleRequest'

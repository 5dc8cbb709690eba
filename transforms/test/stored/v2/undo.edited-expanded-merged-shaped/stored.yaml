openapi: 3.0.3
info: { title: Wiki, version: '1' }
paths:
  # A page's path has slashes.
  /v2/pages/{path1}:
    post:
      operationId: postPagesByPath1
      summary: Rename a page / Lock a page
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renamePage** (`rename`): Rename a page
        - **lockPage** (`lock`): Lock a page
      parameters:
        - { name: path1, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/RenamePageRequest'
                - $ref: '#/components/schemas/LockPageRequest'
            examples:
              renamePage:
                value:
                  action: rename
                  title: string
                  redirect: true
              lockPage:
                value:
                  action: lock
      responses:
        '204': { description: Done }
        '404': { description: No such page }
      x-overloads:
        - key: '#Rename'
          when: { body.action: rename }
          operation:
            operationId: renamePage
            summary: Rename a page
            parameters:
              - $ref: '#/components/parameters/Path'
            requestBody: (inlining RenamePageRequest)
            responses: ['204']
        - key: '#Lock'
          when: { body.action: lock }
          operation:
            operationId: lockPage
            summary: Lock a page
            parameters:
              - $ref: '#/components/parameters/Path'
            requestBody: (inlining LockPageRequest)
            responses: ['204']
      x-overloads-meta:
        version: 2
        schemas: [RenamePageRequest, LockPageRequest]
        generated:
          operationId: cc6627c6e
          summary: cff4ceb29
          description: ce1af42ba
          parameters path.path1: c3be93e28 from 106e14c2
        checksum: 72e4f4fe-4dedd14b-ab1fb230
      x-overload-shapes:
        - shape: named-examples
          added: requestBody/content/application~1json/examples
          checksum: c44210e1c
        - shape: bare-one-of
          removed: requestBody/content/application~1json/schema/discriminator
          checksum: cf8863cdc
          was:
            propertyName: action
            mapping:
              rename: '#/components/schemas/RenamePageRequest'
              lock: '#/components/schemas/LockPageRequest'
    x-overload-template: /pages/{path+}
    x-overload-paths:
      - key: '#Lock'
        after: /pages/{path1}/{path2}#Rename
  /v2/pages/{path1}/{path2}:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
    post:
      operationId: postPagesByPath2
      summary: Rename a page / Lock a page
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renamePage_2** (`rename`): Rename a page
        - **lockPage_2** (`lock`): Lock a page
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/RenamePage2Request'
                - $ref: '#/components/schemas/LockPage2Request'
            examples:
              renamePage_2:
                value:
                  action: rename
                  title: string
                  redirect: true
              lockPage_2:
                value:
                  action: lock
      responses:
        '204': { description: Done }
      x-overloads:
        - key: '#Rename'
          when: { body.action: rename }
          operation:
            operationId: renamePage_2
            summary: Rename a page
            requestBody: (inlining RenamePage2Request)
            responses: ['204']
        - key: '#Lock'
          when: { body.action: lock }
          operation:
            operationId: lockPage_2
            summary: Lock a page
            requestBody: (inlining LockPage2Request)
            responses: ['204']
      x-overloads-meta:
        version: 2
        schemas: [RenamePage2Request, LockPage2Request]
        generated:
          operationId: cc5627adb
          summary: cff4ceb29
          description: cccaeefc4
        checksum: 32aba579-76bd784f-00000002
      x-overload-shapes:
        - shape: named-examples
          added: requestBody/content/application~1json/examples
          checksum: c540468eb
        - shape: bare-one-of
          removed: requestBody/content/application~1json/schema/discriminator
          checksum: cf9590b84
          was:
            propertyName: action
            mapping:
              rename: '#/components/schemas/RenamePage2Request'
              lock: '#/components/schemas/LockPage2Request'
    x-overload-paths:
      - key: '#Rename'
        pathItem:
          parameters: (same)
          post: (same)
          x-overload-copy: { of: '/pages/{path1}', checksum: cb7a104d4 }
      - key: '#Lock'
        after: /pages/{path1}#Lock
        pathItem:
          parameters: (same)
          post: (same)
          x-overload-copy: { of: '/pages/{path1}', checksum: c5daaf065 }
components:
  parameters:
    Path: { name: path1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: path } }
  schemas:
    RenamePageRequest:
      type: object
      required: [action, title]
      properties:
        action: { type: string, enum: [rename] }
        title: { type: string }
        redirect: { type: boolean } # keeps old links alive
    LockPageRequest:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [lock] }
    RenamePage2Request:
      type: object
      required: [action, title]
      properties:
        action: { type: string, enum: [rename] }
        title: { type: string }
        redirect: { type: boolean }
    LockPage2Request:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [lock] }
x-overload-shapes:
  - shape: no-branch-defaults
    removed: components/schemas/RenamePageRequest/properties/redirect/default
    checksum: cbe03e7aa
    was: true
  - shape: no-branch-defaults
    removed: components/schemas/RenamePage2Request/properties/redirect/default
    checksum: cbe03e7aa
    was: true
x-overload-for: any

openapi: 3.0.3
info: { title: Wiki, version: '1' }
paths:
  # A page's path has slashes.
  /pages/{path1}:
    post:
      operationId: postPagesByPath
      summary: Rename a page / Lock a page
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renamePage** (`rename`): Rename a page
        - **lockPage** (`lock`): Lock a page
      parameters:
        - $ref: '#/components/parameters/Path'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/RenamePageRequest'
                - $ref: '#/components/schemas/LockPageRequest'
              discriminator:
                propertyName: action
                mapping:
                  rename: '#/components/schemas/RenamePageRequest'
                  lock: '#/components/schemas/LockPageRequest'
      responses:
        '204': { description: Done }
      x-overloads:
        - key: '#Rename'
          when: { body.action: rename }
          operation:
            operationId: renamePage
            summary: Rename a page
            parameters:
              - path.path
            requestBody: (inlining RenamePageRequest)
            responses: ['204']
        - key: '#Lock'
          when: { body.action: lock }
          operation:
            operationId: lockPage
            summary: Lock a page
            parameters:
              - path.path
            requestBody: (inlining LockPageRequest)
            responses: ['204']
      x-overloads-meta:
        version: 2
        schemas: [RenamePageRequest, LockPageRequest]
        generated:
          operationId: cdfb68eab
          summary: cff4ceb29
          description: ce1af42ba
        checksum: a920e55d-0fa41d3f-ab1fb230
    x-overload-template: /pages/{path+}
  /pages/{path1}/{path2}:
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
      operationId: postPagesByPath_2
      summary: Rename a page / Lock a page
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renamePage** (`rename`): Rename a page
        - **lockPage** (`lock`): Lock a page
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/RenamePageRequest'
                - $ref: '#/components/schemas/LockPageRequest'
              discriminator:
                propertyName: action
                mapping:
                  rename: '#/components/schemas/RenamePageRequest'
                  lock: '#/components/schemas/LockPageRequest'
      responses:
        '204': { description: Done }
    x-overload-copy: { of: '/pages/{path1}', checksum: c6762f869 }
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
        redirect: { type: boolean, default: true } # keeps old links alive
    LockPageRequest:
      type: object
      required: [action]
      properties:
        action: { type: string, enum: [lock] }

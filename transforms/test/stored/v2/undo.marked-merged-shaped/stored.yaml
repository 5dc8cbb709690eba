openapi: 3.0.3
info: { title: Wiki, version: '1' }
paths:
  # A page's path has slashes.
  /pages/{path}:
    post:
      operationId: postPagesByPath
      summary: Rename a page / Lock a page
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renamePage** (`rename`): Rename a page
        - **lockPage** (`lock`): Lock a page
      parameters:
        - { name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true }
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
          operationId: cdfb68eab
          summary: cff4ceb29
          description: ce1af42ba
          parameters path.path: cd7501a9e from b7973b28
        checksum: b2e24a8a-4dedd14b-ab1fb230
    x-overload-template: /pages/{path+}
components:
  parameters:
    Path: { name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { added: [x-multi-segment] } }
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
x-overload-shapes:
  - shape: no-branch-defaults
    removed: components/schemas/RenamePageRequest/properties/redirect/default
    checksum: cbe03e7aa
    was: true
x-overload-for: orval

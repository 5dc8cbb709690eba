# Marked inline and through a shared parameter; last and in the middle; and once where it means nothing.
openapi: 3.0.3
info:
  title: Repos
  version: 1.0.0
paths:
  /repos/{repo}/files/{path1}:
    get:
      operationId: getFile
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
        - name: path1
          in: path
          required: true
          schema:
            type: string
          x-overload-multi-segment: true
          x-overload-spelling: { name: path }
        - { name: at, in: query, schema: { type: string }, x-multi-segment: true }
      responses:
        '200': { description: The file }
    x-overload-template: /repos/{repo}/files/{path}
  /repos/{repo}/files/{path1}/{path2}:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFile_2
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
        - { name: at, in: query, schema: { type: string }, x-multi-segment: true }
      responses:
        '200': { description: The file }
    x-overload-copy: { of: '/repos/{repo}/files/{path1}', checksum: cc94eacff }
  /repos/{repo}/files/{path1}/{path2}/{path3}:
    parameters:
      - name: path1
        in: path
        required: true
        schema: { type: string }
      - name: path2
        in: path
        required: true
        schema: { type: string }
      - name: path3
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFile_3
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
        - { name: at, in: query, schema: { type: string }, x-multi-segment: true }
      responses:
        '200': { description: The file }
    x-overload-copy: { of: '/repos/{repo}/files/{path1}', checksum: cb62ca623 }
  /repos/{repo}/files/index:
    get:
      operationId: getIndex
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The index }
  /branches/{branch1}/checks:
    parameters:
      - $ref: '#/components/parameters/Branch'
    get:
      operationId: listChecks
      responses:
        '200': { description: The checks }
    x-overload-template: /branches/{branch}/checks
  /branches/{branch1}/{branch2}/checks:
    parameters:
      - name: branch1
        in: path
        required: true
        schema: { type: string }
      - name: branch2
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: listChecks_2
      responses:
        '200': { description: The checks }
    x-overload-copy: { of: '/branches/{branch1}/checks', checksum: c1c468e31 }
  /branches/{branch1}/{branch2}/{branch3}/checks:
    parameters:
      - name: branch1
        in: path
        required: true
        schema: { type: string }
      - name: branch2
        in: path
        required: true
        schema: { type: string }
      - name: branch3
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: listChecks_3
      responses:
        '200': { description: The checks }
    x-overload-copy: { of: '/branches/{branch1}/checks', checksum: cce1c2cd2 }
components:
  parameters:
    Branch:
      name: branch1
      in: path
      required: true
      x-overload-multi-segment: true # as in release/2.0
      schema:
        type: string
      x-overload-spelling: { name: branch }

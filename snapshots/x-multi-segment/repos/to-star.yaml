# Marked inline and through a shared parameter; last and in the middle; and once where it means nothing.
openapi: 3.0.3
info:
  title: Repos
  version: 1.0.0
paths:
  /repos/{repo}/files/{*path}:
    get:
      operationId: getFile
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
        - name: path
          in: path
          required: true
          schema:
            type: string
          x-overload-multi-segment: true
        - { name: at, in: query, schema: { type: string }, x-multi-segment: true }
      responses:
        '200': { description: The file }
    x-overload-template: /repos/{repo}/files/{path}
  /repos/{repo}/files/index:
    get:
      operationId: getIndex
      parameters:
        - { name: repo, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The index }
  /branches/{*branch}/checks:
    parameters:
      - $ref: '#/components/parameters/Branch'
    get:
      operationId: listChecks
      responses:
        '200': { description: The checks }
    x-overload-template: /branches/{branch}/checks
components:
  parameters:
    Branch:
      name: branch
      in: path
      required: true
      x-overload-multi-segment: true # as in release/2.0
      schema:
        type: string

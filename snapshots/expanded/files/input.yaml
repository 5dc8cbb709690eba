openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /files/{path1}:
    parameters:
      - { name: path1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: path } }
    get:
      operationId: getFile
      responses:
        '200': { description: The file }
    x-overload-template: /files/{path+}
  /files/{path1}/{path2}:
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
      responses:
        '200': { description: The file }
    x-overload-copy: { of: '/files/{path1}', checksum: c24cbc17e }
  /files/{path1}/{path2}/{path3}:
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
      responses:
        '200': { description: The file }
    x-overload-copy: { of: '/files/{path1}', checksum: c7012ce68 }

# grpc-gateway keeps a resource name's pattern in the parameter, and numbers a key where a method has it already.
swagger: '2.0'
info: { title: library.proto, version: version not set }
paths:
  /v1/{name}:
    get:
      operationId: Library_GetShelf
      parameters:
        - { name: name, in: path, required: true, type: string, pattern: 'shelves/[^/]+' }
      responses:
        '200': { description: A successful response. }
    delete:
      operationId: Library_DeleteBook
      parameters:
        - { name: name, in: path, required: true, type: string, pattern: 'shelves/[^/]+/books/[^/]+' }
      responses:
        '200': { description: A successful response. }
  /v1/{name_1}:
    get:
      operationId: Library_GetBook
      parameters:
        - { name: name_1, in: path, required: true, type: string, pattern: 'shelves/[^/]+/books/[^/]+' }
      responses:
        '200': { description: A successful response. }
  /v1/{name}/loans:
    get:
      operationId: Library_ListMyLoans
      parameters:
        - { name: name, in: path, required: true, type: string, pattern: readers/me }
      responses:
        '200': { description: A successful response. }

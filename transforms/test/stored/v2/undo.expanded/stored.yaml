# grpc-gateway keeps a resource name's pattern in the parameter, and numbers a key where a method has it already.
swagger: '2.0'
info: { title: library.proto, version: version not set }
paths:
  /v1/shelves/{name1}:
    get:
      operationId: Library_GetShelf
      parameters:
        - { name: name1, in: path, required: true, type: string, pattern: '^[^/]+$', x-overload-spelling: { name: name, pattern: 'shelves/[^/]+' } }
      responses:
        '200': { description: A successful response. }
    x-overload-template: /v1/{name}
  /v1/shelves/{name1}/books/{name2}:
    get:
      operationId: Library_GetBook
      parameters:
        - { name: name1, in: path, required: true, type: string, pattern: '^[^/]+$', x-overload-spelling: { name: name_1, pattern: 'shelves/[^/]+/books/[^/]+' } }
        - name: name2
          in: path
          required: true
          type: string
          x-overload-spelling: added
      responses:
        '200': { description: A successful response. }
    delete:
      operationId: Library_DeleteBook
      parameters:
        - { name: name1, in: path, required: true, type: string, pattern: '^[^/]+$', x-overload-spelling: { name: name_1, pattern: 'shelves/[^/]+/books/[^/]+' } }
        - name: name2
          in: path
          required: true
          type: string
          x-overload-spelling: added
      responses:
        '200': { description: A successful response. }
    x-overload-parted:
      delete: { from: '/v1/{name}', at: 1 }
    x-overload-template: /v1/{name_1}
  /v1/readers/me/loans:
    get:
      operationId: Library_ListMyLoans
      x-overload-dropped:
        - { name: name, in: path, required: true, type: string, pattern: readers/me }
      responses:
        '200': { description: A successful response. }
    x-overload-template: /v1/{name}/loans

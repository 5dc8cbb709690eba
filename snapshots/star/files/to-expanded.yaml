# Two frameworks' spellings.
openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /site/{path1}:
    get:
      operationId: getFirst
      parameters:
        - name: path1
          in: path
          required: true
          schema:
            type: string
          x-overload-spelling: { name: path }
      responses:
        '200': { description: Found }
    x-overload-template: /site/{*path}
  /site/{path1}/{path2}:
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
      operationId: getFirst_2
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{path1}', checksum: c1ca0ac38 }
  /site/{path1}/{path2}/{path3}:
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
      operationId: getFirst_3
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{path1}', checksum: c415a73eb }
  /objects/{key1}:
    get:
      operationId: getSecond
      parameters:
        - { name: key1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: key } }
      responses:
        '200': { description: Found }
    x-overload-template: /objects/{key:.*}
  /objects/{key1}/{key2}:
    parameters:
      - name: key1
        in: path
        required: true
        schema: { type: string }
      - name: key2
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getSecond_2
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/objects/{key1}', checksum: cd306e59f }
  /objects/{key1}/{key2}/{key3}:
    parameters:
      - name: key1
        in: path
        required: true
        schema: { type: string }
      - name: key2
        in: path
        required: true
        schema: { type: string }
      - name: key3
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getSecond_3
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/objects/{key1}', checksum: c9ff00ea6 }

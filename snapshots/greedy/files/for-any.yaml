# The parameter is named without the plus, then with it.
openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /site/{proxy1}:
    get:
      operationId: getFirst
      parameters:
        - name: proxy1
          in: path
          required: true
          schema:
            type: string
          x-overload-spelling: { name: proxy }
      responses:
        '200': { description: Found }
    x-overload-template: /site/{proxy+}
  /site/{proxy1}/{proxy2}:
    parameters:
      - name: proxy1
        in: path
        required: true
        schema: { type: string }
      - name: proxy2
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFirst_2
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{proxy1}', checksum: c5c537189 }
  /site/{proxy1}/{proxy2}/{proxy3}:
    parameters:
      - name: proxy1
        in: path
        required: true
        schema: { type: string }
      - name: proxy2
        in: path
        required: true
        schema: { type: string }
      - name: proxy3
        in: path
        required: true
        schema: { type: string }
    get:
      operationId: getFirst_3
      responses:
        '200': { description: Found }
    x-overload-copy: { of: '/site/{proxy1}', checksum: cacdb14cb }
  /objects/{key1}:
    get:
      operationId: getSecond
      parameters:
        - { name: key1, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: key+ } }
      responses:
        '200': { description: Found }
    x-overload-template: /objects/{key+}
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
x-overload-for: any

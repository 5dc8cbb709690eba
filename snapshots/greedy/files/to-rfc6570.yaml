# The parameter is named without the plus, then with it.
openapi: 3.0.3
info:
  title: Files
  version: 1.0.0
paths:
  /site/{+proxy}:
    get:
      operationId: getFirst
      parameters:
        - name: proxy
          in: path
          required: true
          schema:
            type: string
      responses:
        '200': { description: Found }
    x-overload-template: /site/{proxy+}
  /objects/{+key}:
    get:
      operationId: getSecond
      parameters:
        - { name: key, in: path, required: true, schema: { type: string }, x-overload-spelling: { name: key+ } }
      responses:
        '200': { description: Found }
    x-overload-template: /objects/{key+}

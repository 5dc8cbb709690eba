# Swashbuckle, where ASP.NET reads the API version from a parameter of the media type.
openapi: 3.0.1
info: { title: Tickets, version: v1 }
paths:
  /fares#v1.0:
    get:
      operationId: ListFaresV10
      responses:
        '200':
          description: OK
          content:
            application/json; x-api-version=1.0: { schema: { type: array, items: { type: number } } }
            text/json; x-api-version=1.0: { schema: { type: array, items: { type: number } } }
    x-overload-origin:
      encoding: media-type
      pathItem:
        get:
          operationId: ListFares
          responses: (same)
  /fares#v2.0:
    get:
      operationId: ListFaresV20
      responses:
        '200':
          description: OK
          content:
            application/json; x-api-version=2.0: { schema: { type: object } }
            text/json; x-api-version=2.0: { schema: { type: object } }

# Swashbuckle, where ASP.NET reads the API version from a parameter of the media type.
openapi: 3.0.1
info: { title: Tickets, version: v1 }
paths:
  /fares:
    get:
      operationId: ListFares
      responses:
        '200':
          description: OK
          content:
            application/json; x-api-version=1.0: { schema: { type: array, items: { type: number } } }
            text/json; x-api-version=1.0: { schema: { type: array, items: { type: number } } }
            application/json; x-api-version=2.0: { schema: { type: object } }
            text/json; x-api-version=2.0: { schema: { type: object } }

openapi: 3.1.0
info: { title: Post, version: '2' }
paths:
  /parcels:
    get:
      operationId: listParcels
      responses:
        '200':
          description: The parcels. The comments say what becomes of each media type in version 2.
          content:
            text/csv: { schema: { type: string } } # stays

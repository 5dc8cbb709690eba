openapi: 3.0.3
info: { title: Stock, version: '1' }
paths:
  /stock:
    get:
      operationId: exportStock
      summary: Export the stock
      parameters:
        - name: format
          in: query
          description: The format of the file # Spreadsheets open CSV.
          schema: { type: string, enum: [json, csv], default: json }
      responses:
        '200':
          description: The stock
          content:
            application/json:
              schema: { type: array, items: { type: object } }
            text/csv:
              schema: { type: string }
    put:
      operationId: importStock
      summary: Replace the stock
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { type: object } }
          text/json:
            schema: { type: array, items: { type: object } }
          text/csv:
            schema: { type: string }
      responses:
        '204': { description: Replaced }

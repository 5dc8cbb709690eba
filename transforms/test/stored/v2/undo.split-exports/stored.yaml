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
          schema: { type: string, enum: [json], default: json }
      responses:
        '200':
          description: The stock
          content:
            application/json:
              schema: { type: array, items: { type: object } }
      x-overload-split:
        by: [query.format]
        overloads:
          exportStock: c70d8ded8
          exportStockCsv: c9ea5d626
        operation:
          operationId: (same)
          summary: (same)
          parameters:
            - name: format
              in: query
              description: (same)
              schema: { type: string, enum: [json, csv], default: json }
          responses:
            '200':
              description: (same)
              content:
                application/json: (same)
                text/csv: (same)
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
      responses:
        '204': { description: Replaced }
      x-overload-split:
        by: [content-type]
        overloads:
          importStock: c4c06ebb6
          importStockCsv: cf0735ca9
        operation:
          operationId: (same)
          summary: (same)
          requestBody:
            required: (same)
            content:
              application/json: (same)
              text/json: (same)
              text/csv: (same)
          responses: (same)
  /format-csv/../stock:
    get:
      operationId: exportStockCsv
      summary: 'Export the stock (format: csv)'
      parameters:
        - name: format
          in: query
          description: The format of the file # Spreadsheets open CSV.
          required: true
          schema: { type: string, enum: [csv] }
      responses:
        '200':
          description: The stock
          content:
            text/csv:
              schema: { type: string }
    x-overload-fragment: { was: '#format=csv', for: /format-csv/.. }
  /csv/../stock:
    put:
      operationId: importStockCsv
      summary: Replace the stock (text/csv)
      requestBody:
        required: true
        content:
          text/csv:
            schema: { type: string }
      responses:
        '204': { description: Replaced }
x-overload-for: any --separate

# springfox with URL templating: request parameters are listed in the key, after those with one allowed value.
swagger: '2.0'
info: { title: Library, version: '1' }
paths:
  /books{?author}:
    get:
      operationId: byAuthorUsingGET
      parameters:
        - { name: author, in: query, required: true, type: string }
      responses:
        '200': { description: OK }
  /books{?title,year}:
    get:
      operationId: byTitleUsingGET
      parameters:
        - { name: title, in: query, required: true, type: string }
        - { name: year, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
  /loans?state=overdue{&days}:
    get:
      operationId: overdueUsingGET
      parameters:
        - { name: state, in: query, required: true, type: string, enum: [overdue] }
        - { name: days, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
  /loans{?reader}:
    get:
      operationId: allLoansUsingGET
      parameters:
        - { name: reader, in: query, required: false, type: string }
      responses:
        '200': { description: OK }
  /covers/{path+}:
    get:
      operationId: coverUsingGET
      parameters:
        - { name: size, in: query, required: false, type: integer }
        - name: path
          in: path
          required: true
          type: string
          x-overload-spelling: added
      responses:
        '200': { description: OK }
    x-overload-template: /covers/**{?size}

# springfox with URL templating: request parameters are listed in the key, after those with one allowed value.
swagger: '2.0'
info: { title: Library, version: '1' }
paths:
  /books#by-author:
    get:
      operationId: byAuthorUsingGET
      parameters:
        - { name: author, in: query, required: true, type: string }
      responses:
        '200': { description: OK }
    x-overload-key: '{?author}'
    x-overload-from: query
  /books#by-title-year:
    get:
      operationId: byTitleUsingGET
      parameters:
        - { name: title, in: query, required: true, type: string }
        - { name: year, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
    x-overload-key: '{?title,year}'
  /loans#state=overdue:
    get:
      operationId: overdueUsingGET
      parameters:
        - { name: state, in: query, required: true, type: string, enum: [overdue] }
        - { name: days, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
    x-overload-key: ?state=overdue{&days}
    x-overload-from: query
  /loans:
    get:
      operationId: allLoansUsingGET
      parameters:
        - { name: reader, in: query, required: false, type: string }
      responses:
        '200': { description: OK }
    x-overload-key: '{?reader}'
  /covers/**:
    get:
      operationId: coverUsingGET
      parameters:
        - { name: size, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
    x-overload-key: '{?size}'
    x-overload-from: query

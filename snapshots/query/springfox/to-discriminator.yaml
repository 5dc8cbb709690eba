# springfox with URL templating: request parameters are listed in the key, after those with one allowed value.
swagger: '2.0'
info: { title: Library, version: '1' }
paths:
  /books:
    get:
      operationId: getBooks
      summary: byAuthorUsingGET / byTitleUsingGET
      description: |-
        One of 2 operations:

        - **byAuthorUsingGET** (needs `author`)
        - **byTitleUsingGET** (needs `title`)
      parameters:
        - { name: author, in: query, type: string }
        - { name: title, in: query, type: string }
        - { name: year, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
      x-overloads:
        - key: '#by-author'
          operation:
            operationId: byAuthorUsingGET
            parameters:
              - { name: author, in: query, required: true, type: string }
            responses: ['200']
        - key: '#by-title-year'
          operation:
            operationId: byTitleUsingGET
            parameters:
              - { name: title, in: query, required: true, type: string }
              - query.year
            responses: ['200']
      x-overloads-meta:
        version: 2
        swagger: true
        generated:
          operationId: cd3a7ffe3
          summary: c81c7c6db
          description: cb8ddcdac
          parameters query.author required: absent
          parameters query.title required: absent
        checksum: 7dcf8700-3be3505a-4e843086
    x-overload-paths:
      - key: '#by-author'
        pathItem:
          get: (same)
          x-overload-key: '{?author}'
      - key: '#by-title-year'
        pathItem:
          get: (same)
          x-overload-key: '{?title,year}'
    x-overload-from: query
  /loans:
    get:
      operationId: getLoans
      summary: overdueUsingGET / allLoansUsingGET
      description: |-
        One of 2 operations:

        - **overdueUsingGET** (`state=overdue`)
        - **allLoansUsingGET**
      parameters:
        - { name: state, in: query, type: string, enum: [overdue] }
        - { name: days, in: query, required: false, type: integer }
        - { name: reader, in: query, required: false, type: string }
      responses:
        '200': { description: OK }
      x-overloads:
        - key: '#state=overdue'
          when: { query.state: overdue }
          operation:
            operationId: overdueUsingGET
            parameters:
              - { name: state, in: query, required: true, type: string, enum: (same) }
              - query.days
            responses: ['200']
        - key: ''
          operation:
            operationId: allLoansUsingGET
            parameters:
              - query.reader
            responses: ['200']
      x-overloads-meta:
        version: 2
        swagger: true
        generated:
          operationId: c313cda3a
          summary: cae76f91c
          description: c5620795b
          parameters query.state required: absent
        checksum: 49a78de5-94ff2868-90a9484b
    x-overload-paths:
      - key: '#state=overdue'
        pathItem:
          get: (same)
          x-overload-key: ?state=overdue{&days}
      - key: ''
        pathItem:
          get: (same)
          x-overload-key: '{?reader}'
    x-overload-from: query
  /covers/**:
    get:
      operationId: coverUsingGET
      parameters:
        - { name: size, in: query, required: false, type: integer }
      responses:
        '200': { description: OK }
    x-overload-key: '{?size}'
    x-overload-from: query

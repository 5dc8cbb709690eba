openapi: 3.0.3
info: {title: Timetable, version: 1.0.0}
paths:
  /status#seats:
    get:
      operationId: getStatusSeats
      servers: [{url: 'https://seats.example'}]
      security: [{authSeats: []}]
      responses: {'200': {description: Running}}
      x-overload-versions: [seats]
  /status#tickets:
    get:
      operationId: getStatus
      servers: [{url: 'https://tickets.example/api'}]
      security: [{auth: []}]
      responses: {'200': {description: Running}}
      x-overload-versions: [tickets]
  /plans:
    servers: [{url: 'https://static.seats.example'}]
    get:
      operationId: getPlan
      security: [{authSeats: []}]
      responses: {'200': {description: The seating plan}}
      x-overload-versions: [seats]
  /tickets:
    post:
      operationId: buyTicket
      servers: [{url: 'https://tickets.example/api'}]
      security: [{auth: []}]
      responses: {'201': {description: Bought}}
      x-overload-versions: [tickets]
  /prices:
    get:
      operationId: listPrices
      security: []
      servers: [{url: 'https://tickets.example/api'}]
      responses: {'200': {description: The prices}}
      x-overload-versions: [tickets]
  /departures:
    get:
      operationId: listDepartures
      servers: [{url: 'https://timetable.example'}]
      responses: {'200': {description: The departures}}
      x-overload-versions: [timetable]
components:
  securitySchemes:
    authSeats: {type: http, scheme: bearer}
    auth: {type: apiKey, in: header, name: X-Key}
x-overload-join:
  versions:
    - version: seats
      fields:
        info:
          title: Seats
        servers: [{url: 'https://seats.example'}]
        security: [{authSeats: []}]
    - version: tickets
      fields:
        info:
          title: Tickets
        servers: [{url: 'https://tickets.example/api'}]
        security: [{auth: []}]
    - version: timetable
      fields:
        servers: [{url: 'https://timetable.example'}]
  names:
    operationIds:
      getStatusSeats: getStatus
    securitySchemes:
      authSeats: auth

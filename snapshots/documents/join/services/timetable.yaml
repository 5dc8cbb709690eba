openapi: 3.0.3
info: {title: Timetable, version: 1.0.0}
servers: [{url: 'https://timetable.example'}]
paths:
  /departures:
    get:
      operationId: listDepartures
      responses: {'200': {description: The departures}}

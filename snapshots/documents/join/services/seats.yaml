openapi: 3.0.3
info: {title: Seats, version: 1.0.0}
servers: [{url: 'https://seats.example'}]
security: [{auth: []}]
paths:
  /status:
    get:
      operationId: getStatus
      responses: {'200': {description: Running}}
  /plans:
    servers: [{url: 'https://static.seats.example'}]
    get:
      operationId: getPlan
      responses: {'200': {description: The seating plan}}
components:
  securitySchemes:
    auth: {type: http, scheme: bearer}

openapi: 3.0.3
info: {title: Tickets, version: 1.0.0}
servers: [{url: 'https://tickets.example/api'}]
security: [{auth: []}]
paths:
  /status:
    get:
      operationId: getStatus
      responses: {'200': {description: Running}}
  /tickets:
    post:
      operationId: buyTicket
      responses: {'201': {description: Bought}}
  /prices:
    get:
      operationId: listPrices
      security: []
      responses: {'200': {description: The prices}}
components:
  securitySchemes:
    auth: {type: apiKey, in: header, name: X-Key}

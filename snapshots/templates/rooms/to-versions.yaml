# Three keys of one shape: two share a method, the third does not.
openapi: 3.0.3
info:
  title: Rooms
  version: 1.0.0
paths:
  /rooms/{number}:
    get:
      versions:
        - version: number
          operationId: getRoomByNumber
          parameters:
            - { name: number, in: path, required: true, schema: { type: integer } }
          responses:
            '200': { description: The room }
        - version: uuid
          operationId: getRoomByUuid
          parameters:
            - { name: number, in: path, required: true, schema: { type: string, format: uuid } }
          responses:
            '200': { description: The room }
          x-overload: { key: '/rooms/{uuid}#uuid' }
    delete:
      versions:
        - version: default
          operationId: deleteRoom
          parameters:
            - { name: number, in: path, required: true, schema: { type: string } }
          responses:
            '204': { description: Deleted }
          x-overload: { key: '/rooms/{name}#name' }
    x-overload-from: templates
  /rooms/free:
    get:
      operationId: listFreeRooms
      responses:
        '200': { description: The free rooms }

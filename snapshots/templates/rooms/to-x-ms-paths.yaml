# Three keys of one shape: two share a method, the third does not.
openapi: 3.0.3
info:
  title: Rooms
  version: 1.0.0
paths:
  /rooms/{number}:
    x-overload-base: added
  /rooms/free:
    get:
      operationId: listFreeRooms
      responses:
        '200': { description: The free rooms }
x-ms-paths:
  /rooms/{number}?_overload=number:
    get:
      operationId: getRoomByNumber
      parameters:
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        '200': { description: The room }
    x-overload-after: null
    x-overload-from: templates
  /rooms/{uuid}?_overload=uuid:
    get:
      operationId: getRoomByUuid
      parameters:
        - { name: uuid, in: path, required: true, schema: { type: string, format: uuid } }
      responses:
        '200': { description: The room }
  /rooms/{name}?_overload=name:
    delete:
      operationId: deleteRoom
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Deleted }

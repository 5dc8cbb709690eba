# Three keys of one shape: two share a method, the third does not.
openapi: 3.0.3
info:
  title: Rooms
  version: 1.0.0
paths:
  /number/../rooms/{number}:
    get:
      operationId: getRoomByNumber
      parameters:
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        '200': { description: The room }
  /uuid/../rooms/{uuid}:
    get:
      operationId: getRoomByUuid
      parameters:
        - { name: uuid, in: path, required: true, schema: { type: string, format: uuid } }
      responses:
        '200': { description: The room }
  /name/../rooms/{name}:
    delete:
      operationId: deleteRoom
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Deleted }
  /rooms/free:
    get:
      operationId: listFreeRooms
      responses:
        '200': { description: The free rooms }

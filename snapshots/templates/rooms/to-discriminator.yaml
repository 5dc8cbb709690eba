# Three keys of one shape: two share a method, the third does not.
openapi: 3.0.3
info:
  title: Rooms
  version: 1.0.0
paths:
  /rooms/{number}:
    get:
      operationId: getRoomsByNumber
      summary: getRoomByNumber / getRoomByUuid
      description: |-
        One of 2 operations:

        - **getRoomByNumber**
        - **getRoomByUuid**
      parameters:
        - { name: number, in: path, required: true, schema: { anyOf: [{ type: integer }, { type: string, format: uuid }] } }
      responses:
        '200': { description: The room }
      x-overloads:
        - key: '#number'
          operation:
            operationId: getRoomByNumber
            parameters:
              - { name: number, in: path, required: true, schema: (anyOf 0) }
            responses: ['200']
        - key: /rooms/{uuid}#uuid
          operation:
            operationId: getRoomByUuid
            parameters:
              - { name: number, in: path, required: true, schema: (anyOf 1) }
            responses: ['200']
      x-overloads-meta:
        version: 2
        generated:
          operationId: ce9cd1249
          summary: c1051c784
          description: c52fb5bd2
        checksum: 67ce4f3e-4c3f8159-7d68ed7c
    delete:
      operationId: deleteRoom
      parameters:
        - { name: number, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Deleted }
      x-overloads:
        - key: /rooms/{name}#name
    x-overload-from: templates
  /rooms/free:
    get:
      operationId: listFreeRooms
      responses:
        '200': { description: The free rooms }

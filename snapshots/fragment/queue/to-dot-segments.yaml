# Told apart by a query value, with parameters on the path items.
openapi: 3.0.3
info:
  title: Queue
  version: '2024-01-01'
paths:
  /Action-Send/../:
    parameters:
      - $ref: '#/components/parameters/Signature'
    get:
      operationId: send
      description: Puts a message on a queue.
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Send] } }
        - { name: Queue, in: query, required: true, schema: { type: string } }
        - name: Text
          in: query
          required: true
          description: What to send.
          schema:
            type: string
            maxLength: 4096
      responses:
        '200':
          description: Sent
          content:
            text/xml:
              schema:
                $ref: '#/components/schemas/Receipt'
    x-overload-fragment: { was: '#Action=Send', for: /Action-Send/.. }
  /Action-Receive/../:
    parameters:
      - $ref: '#/components/parameters/Signature'
    get:
      operationId: receive
      description: Takes messages off a queue.
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Receive] } }
        - { name: Queue, in: query, required: true, schema: { type: string } }
        - { name: Limit, in: query, schema: { type: integer, default: 1 } }
      responses:
        '200':
          description: The messages
          content:
            text/xml:
              schema:
                type: array
                items: { type: string }
    x-overload-fragment: { was: '#Action=Receive', for: /Action-Receive/.. }
components:
  parameters:
    Signature: { name: X-Signature, in: header, required: true, schema: { type: string } }
  schemas:
    Receipt:
      type: object
      required: [id]
      properties:
        id: { type: string }

# Told apart by a query value, with parameters on the path items.
openapi: 3.0.3
info:
  title: Queue
  version: '2024-01-01'
paths:
  /:
    parameters:
      - $ref: '#/components/parameters/Signature'
    get:
      operationId: getRoot
      summary: send / receive
      description: |-
        One of 2 operations, chosen by the query parameter `Action`:

        - **`Send`** (needs `Text`): Puts a message on a queue.
        - **`Receive`**: Takes messages off a queue.
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Send, Receive] }, examples: { send: { value: Send }, receive: { value: Receive } } }
        - { name: Queue, in: query, required: true, schema: { type: string } }
        - name: Text
          in: query
          description: What to send.
          schema:
            type: string
            maxLength: 4096
        - { name: Limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: Sent / The messages
          content:
            text/xml:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/Receipt'
                  - $ref: '#/components/schemas/ReceiveResponse'
      x-overloads:
        - key: '#Action=Send'
          when: { query.Action: Send }
          operation:
            operationId: send
            description: Puts a message on a queue.
            parameters:
              - { name: Action, in: query, required: true, schema: { type: string, enum: [Send] } }
              - query.Queue
              - name: Text
                in: query
                required: true
                description: What to send.
                schema: (same)
            responses:
              '200':
                description: Sent
                content: (using Receipt)
        - key: '#Action=Receive'
          when: { query.Action: Receive }
          operation:
            operationId: receive
            description: Takes messages off a queue.
            parameters:
              - { name: Action, in: query, required: true, schema: { type: string, enum: [Receive] } }
              - query.Queue
              - { name: Limit, in: query, schema: { type: integer, default: 1 } }
            responses:
              '200':
                description: The messages
                content: (inlining ReceiveResponse)
      x-overloads-meta:
        version: 2
        schemas: [ReceiveResponse]
        generated:
          operationId: c9184f6db
          summary: c7990f597
          description: cc10bc6a5
          responses 200 description: cfde514db
          parameters query.Action schema enum: c1c222536
          parameters query.Text required: absent
          parameters query.Limit schema default: absent
        checksum: 5b1bbfa7-0fdde1f5-b7a4d07e
      x-overload-shapes:
        - shape: named-examples
          added: parameters/query.Action/examples
          checksum: ce9f176a
components:
  parameters:
    Signature: { name: X-Signature, in: header, required: true, schema: { type: string } }
  schemas:
    Receipt:
      type: object
      required: [id]
      properties:
        id: { type: string }
    ReceiveResponse:
      type: array
      items: { type: string }
x-overload-for: any

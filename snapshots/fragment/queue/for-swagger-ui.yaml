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

        - **`Send`**: Puts a message on a queue.
        - **`Receive`**: Takes messages off a queue.
      parameters:
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/SendParams'
              - $ref: '#/components/schemas/ReceiveParams'
            discriminator:
              propertyName: Action
              mapping:
                Send: '#/components/schemas/SendParams'
                Receive: '#/components/schemas/ReceiveParams'
          examples:
            send:
              value:
                Action: Send
                Queue: string
                Text: string
            receive:
              value:
                Action: Receive
                Queue: string
      responses:
        '200':
          description: Sent / The messages
          content:
            text/xml:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/Receipt'
                  - $ref: '#/components/schemas/ReceiveResponse'
              examples:
                send:
                  value: |
                    <Receipt>
                      <id>string</id>
                    </Receipt>
                receive:
                  value: "<root>string</root>\n"
      x-overloads:
        - key: '#Action=Send'
          when: { query.Action: Send }
          query: SendParams
          operation:
            operationId: send
            description: Puts a message on a queue.
            parameters:
              - { name: Action, in: query, required: true, schema: (same) }
              - { name: Queue, in: query, required: true, schema: (same) }
              - query.Text
            responses:
              '200':
                description: Sent
                content: (using Receipt)
        - key: '#Action=Receive'
          when: { query.Action: Receive }
          query: ReceiveParams
          operation:
            operationId: receive
            description: Takes messages off a queue.
            parameters:
              - { name: Action, in: query, required: true, schema: (same) }
              - { name: Queue, in: query, required: true, schema: (same) }
              - { name: Limit, in: query, schema: (same) }
            responses:
              '200':
                description: The messages
                content: (inlining ReceiveResponse)
      x-overloads-meta:
        version: 2
        query: params
        schemas: [SendParams, ReceiveParams, ReceiveResponse]
        generated:
          operationId: c9184f6db
          summary: c7990f597
          description: c71116b4a
          responses 200 description: cfde514db
        checksum: 145bdc68-f4325ef7-da11feef
      x-overload-shapes:
        - shape: named-examples
          added: parameters/query.params/examples
          checksum: cc2441656
        - shape: xml-examples
          added: responses/200/content/text~1xml/examples
          checksum: c50329cc5
components:
  parameters:
    Signature: { name: X-Signature, in: header, required: true, schema: { type: string } }
  schemas:
    Receipt:
      type: object
      required: [id]
      properties:
        id: { type: string }
    SendParams:
      type: object
      required: [Action, Queue, Text]
      properties:
        Action: { type: string, enum: [Send] }
        Queue: { type: string }
        Text:
          type: string
          maxLength: 4096
          description: What to send.
    ReceiveParams:
      type: object
      required: [Action, Queue]
      properties:
        Action: { type: string, enum: [Receive] }
        Queue: { type: string }
        Limit: { type: integer, default: 1 }
    ReceiveResponse:
      type: array
      items: { type: string }
x-overload-for: swagger-ui

openapi: 3.1.0
info: { title: Chat, version: '1' }
paths:
  /chat:
    post:
      operationId: createChat
      summary: Answer a prompt
      description: |-
        One of 2 operations:

        - **createChat** (returns `application/json`): Answer a prompt
        - **createChatStream** (`stream=true`, returns `text/event-stream`): Answer a prompt (stream)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - anyOf:
                    - $ref: '#/components/schemas/CreateChatRequest'
                    - $ref: '#/components/schemas/CreateChatStreamRequest'
                - type: object
                  properties:
                    text: {}
                    stream: {}
            examples:
              createChat:
                value:
                  text: string
                  stream: false
              createChatStream:
                value:
                  text: string
                  stream: true
      responses:
        '200':
          description: The answer
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Answer' }
              examples:
                createChat:
                  value:
                    text: string
            text/event-stream:
              schema: { $ref: '#/components/schemas/Chunk' }
              examples:
                createChatStream:
                  value:
                    delta: string
        '429': { description: Too many prompts }
      x-overloads:
        - key: ''
          operation:
            operationId: createChat
            summary: Answer a prompt
            requestBody: (inlining CreateChatRequest)
            responses:
              '200':
                description: The answer
                content:
                  application/json: (same)
              '429': (same)
            x-overload-split:
              by: [body.stream]
              overloads:
                createChat: c2a4ed43b
                createChatStream: c75f34099
              operation:
                operationId: (same)
                summary: (same)
                requestBody:
                  required: (same)
                  content:
                    application/json:
                      schema: (in createChat at allOf/0)
                responses:
                  '200':
                    description: (same)
                    content:
                      application/json: (same)
                      # One event for each piece of the answer.
                      text/event-stream: (same)
                  '429': (same)
        - key: '#stream=true'
          when: { body.stream: 'true' }
          operation:
            operationId: createChatStream
            summary: Answer a prompt (stream)
            requestBody: (inlining CreateChatStreamRequest)
            responses:
              '200':
                description: The answer
                content:
                  # One event for each piece of the answer.
                  text/event-stream: (same)
              '429': (same)
      x-overloads-meta:
        version: 2
        schemas: [CreateChatRequest, CreateChatStreamRequest]
        generated:
          operationId: c95e46cf9
          summary: c8297aff9
          description: c030e2208
        checksum: 94775619-fac4be87-00000002
      x-overload-shapes:
        - shape: default-name
          replaced: operationId
          checksum: c77182bf3
          was: postChat
        - shape: default-name
          replaced: summary
          checksum: cbefe383a
          was: Answer a prompt (stream)
        - shape: named-examples
          added: requestBody/content/application~1json/examples
          checksum: c3b035e10
        - shape: named-examples
          added: responses/200/content/application~1json/examples
          checksum: ca6ece0b4
        - shape: named-examples
          added: responses/200/content/text~1event-stream/examples
          checksum: cfd190ed
        - shape: every-name
          wrapped: requestBody/content/application~1json/schema
          inside: allOf/0
          checksum: cbd696b6a
components:
  schemas:
    Prompt:
      type: object
      required: [text]
      properties:
        text: { type: string }
        stream: { type: boolean }
    Answer:
      type: object
      required: [text]
      properties:
        text: { type: string }
    Chunk:
      type: object
      required: [delta]
      properties:
        delta: { type: string }
    CreateChatRequest:
      allOf:
        - { $ref: '#/components/schemas/Prompt' }
        - type: object
          properties:
            stream: { type: boolean, enum: [false] }
    CreateChatStreamRequest:
      allOf:
        - { $ref: '#/components/schemas/Prompt' }
        - type: object
          required: [stream]
          properties:
            stream: { type: boolean, enum: [true] }
x-overload-shapes:
  - shape: no-branch-defaults
    removed: components/schemas/CreateChatRequest/allOf/1/properties/stream/default
    checksum: c9dd0dffb
    was: false
x-overload-for: any

openapi: 3.1.0
info: { title: Chat, version: '1' }
paths:
  /chat:
    post:
      operationId: createChat
      summary: Answer a prompt
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - { $ref: '#/components/schemas/Prompt' }
                - type: object
                  properties:
                    stream: { type: boolean, enum: [false], default: false }
      responses:
        '200':
          description: The answer
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Answer' }
        '429': { description: Too many prompts }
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
  /stream-true/../chat:
    post:
      operationId: createChatStream
      summary: Answer a prompt (stream)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - { $ref: '#/components/schemas/Prompt' }
                - type: object
                  required: [stream]
                  properties:
                    stream: { type: boolean, enum: [true] }
      responses:
        '200':
          description: The answer
          content:
            # One event for each piece of the answer.
            text/event-stream:
              schema: { $ref: '#/components/schemas/Chunk' }
        '429': { description: Too many prompts }
    x-overload-fragment: { was: '#stream=true', for: /stream-true/.. }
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
x-overload-for: any --separate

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
            schema: { $ref: '#/components/schemas/Prompt' }
      responses:
        '200':
          description: The answer
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Answer' }
            # One event for each piece of the answer.
            text/event-stream:
              schema: { $ref: '#/components/schemas/Chunk' }
        '429': { description: Too many prompts }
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

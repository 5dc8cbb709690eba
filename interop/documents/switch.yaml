# One ordinary operation, whose switch chooses between one JSON answer and a stream of events.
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
          description: The answer, whole or piece by piece
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Answer' }
            text/event-stream:
              schema: { $ref: '#/components/schemas/Chunk' }
components:
  schemas:
    Prompt:
      type: object
      required: [text]
      properties:
        text: { type: string }
        stream:
          anyOf: [{ type: boolean }, { type: 'null' }]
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

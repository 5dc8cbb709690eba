# A switch in the body chooses between one JSON answer and a stream of events.
openapi: 3.0.3
info: { title: Chat, version: '1' }
paths:
  /chat:
    post:
      operationId: createChat
      summary: Get an answer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [prompt]
              properties:
                prompt: { type: string }
                stream: { type: boolean, enum: [false] }
      responses:
        '200':
          description: The whole answer
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Answer' }
  /chat#stream=true:
    post:
      operationId: streamChat
      summary: Stream an answer
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [prompt, stream, chunkSize]
              properties:
                prompt: { type: string }
                stream: { type: boolean, enum: [true] }
                chunkSize: { type: integer }
      responses:
        '200':
          description: The answer, piece by piece
          content:
            text/event-stream:
              schema: { $ref: '#/components/schemas/Chunk' }
              example: "data: {\"delta\":\"Hi\"}\n\n"
components:
  schemas:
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

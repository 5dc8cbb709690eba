# Those of /queue give one name different lists, and another different objects. One has a default.
openapi: 3.0.3
info: { title: Queue, version: '1' }
paths:
  /queue#Action=Send:
    get:
      operationId: send
      summary: Send a message
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Send] } }
        - { name: Text, in: query, required: true, schema: { type: string } }
        - { name: Ids, in: query, schema: { type: array, items: { type: string } } }
        - { name: Labels, in: query, schema: { type: object, additionalProperties: { type: string } } }
      responses:
        '200':
          description: Sent
          content:
            application/json:
              schema:
                type: object
                properties:
                  receipt: { type: string }
                  meta: { type: object, properties: { sentAt: { type: string } } }
  /queue#Action=Receive:
    get:
      operationId: receive
      summary: Receive messages
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Receive] } }
        - { name: Limit, in: query, schema: { type: integer, default: 10 } }
        - { name: Ids, in: query, schema: { type: array, maxItems: 5, items: { type: integer } } }
        - { name: Labels, in: query, schema: { type: object, additionalProperties: { type: integer } } }
      responses:
        '200':
          description: The messages
          content:
            application/json:
              schema:
                type: object
                properties:
                  messages:
                    type: array
                    items: { type: object, properties: { text: { type: string } } }
                  meta: { type: object, properties: { waited: { type: integer } } }
  /topics#Action=Create:
    get:
      operationId: createTopic
      summary: Create a topic
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Create] } }
        - { name: Name, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: The topic
          content:
            application/json:
              schema: { type: object, properties: { id: { type: integer } } }
  /topics#Action=Delete:
    get:
      operationId: deleteTopic
      summary: Delete a topic
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [Delete] } }
        - { name: Id, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: Deleted
          content:
            application/json:
              schema: { type: object, properties: { gone: { type: boolean } } }

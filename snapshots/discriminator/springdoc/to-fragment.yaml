# springdoc lists the subtypes in oneOf, and leaves a discriminator without a mapping on their parent.
openapi: 3.0.1
info: { title: Alerts, version: v0 }
paths:
  /alerts#channel=Email:
    post:
      operationId: sendEmail
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Email'
        required: true
      responses:
        '200': { description: OK }
    x-overload-origin:
      encoding: discriminator
      pathItem:
        post:
          operationId: send
          requestBody:
            content:
              application/json:
                schema:
                  oneOf:
                    - $ref: '#/components/schemas/Email'
                    - $ref: '#/components/schemas/Sms'
            required: true
          responses: (same)
  /alerts#channel=Sms:
    post:
      operationId: sendSms
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Sms'
        required: true
      responses:
        '200': { description: OK }
components:
  schemas:
    Alert:
      required: [channel]
      type: object
      properties:
        channel: { type: string }
      discriminator:
        propertyName: channel
    Email:
      type: object
      allOf:
        - $ref: '#/components/schemas/Alert'
        - { type: object, properties: { address: { type: string } } }
    Sms:
      type: object
      allOf:
        - $ref: '#/components/schemas/Alert'
        - { type: object, properties: { number: { type: string } } }

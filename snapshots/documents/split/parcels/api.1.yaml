openapi: 3.0.3
info:
  title: Parcels
  version: 1.0.0
paths:
  /parcels:
    post:
      operationId: createParcel
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Parcel'
          application/vnd.post.v1+json:
            schema:
              $ref: '#/components/schemas/Parcel'
      responses:
        '201':
          description: Created
          content:
            application/vnd.post.v1+json:
              schema:
                $ref: '#/components/schemas/Parcel'
        '400':
          description: Not a parcel
components:
  schemas:
    Parcel:
      type: object
      properties:
        ounces: { type: number }

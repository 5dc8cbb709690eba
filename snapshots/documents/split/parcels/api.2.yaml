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
          application/vnd.post.v2+json:
            schema:
              $ref: '#/components/schemas/ParcelV2'
      responses:
        '201':
          description: Created
          content:
            application/vnd.post.v2+json:
              schema:
                $ref: '#/components/schemas/ParcelV2'
        '400':
          description: Not a parcel
components:
  schemas:
    ParcelV2:
      type: object
      properties:
        grams: { type: integer }

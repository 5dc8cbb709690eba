# One ordinary operation with two versions in its media types.
openapi: 3.0.3
info:
  title: Parcels
  version: 1.0.0
paths:
  /v1/../parcels:
    post:
      operationId: createParcelV1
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
    x-overload-origin:
      encoding: media-type
      pathItem:
        post:
          operationId: createParcel
          requestBody: (same)
          responses: (same)
  /v2/../parcels:
    post:
      operationId: createParcelV2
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
    Parcel:
      type: object
      properties:
        ounces: { type: number }
    ParcelV2:
      type: object
      properties:
        grams: { type: integer }

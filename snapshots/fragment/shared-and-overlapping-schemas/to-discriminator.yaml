# Must survive: every body accepted before is still accepted (a plain oneOf would reject
# those matching two branches), and Bed, which another path also uses, gains no tag.
openapi: 3.0.3
info:
  title: Greenhouse beds
  version: 1.0.0
paths:
  /beds:
    post:
      operationId: postBeds
      summary: createBed / checkBed
      description: |-
        One of 2 operations:

        - **createBed**
        - **checkBed**
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Bed'
      responses:
        '200':
          description: The bed would fit
        '201':
          description: Bed created
      x-overloads:
        - key: '#Create'
          operation:
            operationId: createBed
            requestBody: (same)
            responses: ['201']
        - key: '#Check'
          operation:
            operationId: checkBed
            requestBody: (same)
            responses: ['200']
      x-overloads-meta:
        version: 2
        generated:
          operationId: ca71a3117
          summary: ca67c9ab4
          description: c64621b86
        checksum: 2deaf803-4d66a610-00000002
  # The body {"bed": "north"} is valid for both watering operations.
  /waterings:
    post:
      operationId: postWaterings
      summary: waterByTime / waterByVolume
      description: |-
        One of 2 operations:

        - **waterByTime**
        - **waterByVolume**
      requestBody:
        content:
          application/json:
            schema:
              anyOf:
                - $ref: '#/components/schemas/WaterByTimeRequest'
                - $ref: '#/components/schemas/WaterByVolumeRequest'
      responses:
        '202':
          description: Watering queued
      x-overloads:
        - key: '#ByTime'
          operation:
            operationId: waterByTime
            requestBody:
              required: true
              content: (inlining WaterByTimeRequest)
            responses: ['202']
        - key: '#ByVolume'
          operation:
            operationId: waterByVolume
            requestBody: (inlining WaterByVolumeRequest)
            responses: ['202']
      x-overloads-meta:
        version: 2
        schemas: [WaterByTimeRequest, WaterByVolumeRequest]
        generated:
          operationId: cdd412b7b
          summary: c4ab82fb5
          description: c7058ace3
        checksum: 1f9afdde-5b152473-00000002
  /beds/largest:
    get:
      operationId: getLargestBed
      responses:
        '200':
          description: The largest bed
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bed'
components:
  schemas:
    Bed:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: { type: string }
        squareMetres: { type: number }
    WaterByTimeRequest:
      type: object
      required: [bed]
      properties:
        bed: { type: string }
        minutes: { type: integer, default: 5 }
    WaterByVolumeRequest:
      type: object
      properties:
        bed: { type: string }
        litres: { type: number }

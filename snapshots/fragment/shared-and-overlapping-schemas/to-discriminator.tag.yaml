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
        One of 2 operations, chosen by the body property `kind`:

        - **createBed** (`Create`)
        - **checkBed** (`Check`)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/CreateBedRequest'
                - $ref: '#/components/schemas/CheckBedRequest'
              discriminator:
                propertyName: kind
                mapping:
                  Create: '#/components/schemas/CreateBedRequest'
                  Check: '#/components/schemas/CheckBedRequest'
      responses:
        '200':
          description: The bed would fit
        '201':
          description: Bed created
      x-overloads:
        - key: '#Create'
          when: { body.kind: Create }
          operation:
            operationId: createBed
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/Bed'
            responses: ['201']
        - key: '#Check'
          when: { body.kind: Check }
          operation:
            operationId: checkBed
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/Bed'
            responses: ['200']
      x-overloads-meta:
        version: 2
        tag: kind
        schemas: [CreateBedRequest, CheckBedRequest]
        generated:
          operationId: ca71a3117
          summary: ca67c9ab4
          description: c6cce1759
          requestBody content application/json schema Create: c2bd4efb5 from 8bc0c84c
          requestBody content application/json schema Check: c5c0105d8 from 8bc0c84c
        checksum: def6293c-d76fe94a-00000002
  # The body {"bed": "north"} is valid for both watering operations.
  /waterings:
    post:
      operationId: postWaterings
      summary: waterByTime / waterByVolume
      description: |-
        One of 2 operations, chosen by the body property `kind`:

        - **waterByTime** (`ByTime`)
        - **waterByVolume** (`ByVolume`)
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/WaterByTimeRequest'
                - $ref: '#/components/schemas/WaterByVolumeRequest'
              discriminator:
                propertyName: kind
                mapping:
                  ByTime: '#/components/schemas/WaterByTimeRequest'
                  ByVolume: '#/components/schemas/WaterByVolumeRequest'
      responses:
        '202':
          description: Watering queued
      x-overloads:
        - key: '#ByTime'
          when: { body.kind: ByTime }
          operation:
            operationId: waterByTime
            requestBody:
              required: true
              content: (inlining WaterByTimeRequest/allOf/0)
            responses: ['202']
        - key: '#ByVolume'
          when: { body.kind: ByVolume }
          operation:
            operationId: waterByVolume
            requestBody: (inlining WaterByVolumeRequest/allOf/0)
            responses: ['202']
      x-overloads-meta:
        version: 2
        tag: kind
        schemas: [WaterByTimeRequest, WaterByVolumeRequest]
        generated:
          operationId: cdd412b7b
          summary: c4ab82fb5
          description: c112bf949
        checksum: 598f2492-9bbb72d9-00000002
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
    CreateBedRequest:
      allOf:
        - type: object
          additionalProperties: false
          required: [name]
          properties:
            name: { type: string }
            squareMetres: { type: number }
            kind: { type: string, enum: [Create] }
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [Create] }
    CheckBedRequest:
      allOf:
        - type: object
          additionalProperties: false
          required: [name]
          properties:
            name: { type: string }
            squareMetres: { type: number }
            kind: { type: string, enum: [Check] }
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [Check] }
    WaterByTimeRequest:
      allOf:
        - type: object
          required: [bed]
          properties:
            bed: { type: string }
            minutes: { type: integer, default: 5 }
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [ByTime] }
    WaterByVolumeRequest:
      allOf:
        - type: object
          properties:
            bed: { type: string }
            litres: { type: number }
        - type: object
          required: [kind]
          properties:
            kind: { type: string, enum: [ByVolume] }

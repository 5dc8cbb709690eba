# Must survive: no, on, 012, 2024-01-01, 1.10 and null stay strings, for YAML 1.1
# and 1.2 readers alike, wherever a selector value or label is written out.
openapi: 3.0.3
info:
  title: Greenhouse climate
  version: '1.10'
paths:
  /vents:
    put:
      operationId: putVents
      summary: closeVents / openVents / releaseVents
      description: |-
        One of 3 operations, chosen by the query parameter `mode`:

        - **closeVents** (`no`)
        - **openVents** (`on`)
        - **releaseVents** (`null`)
      parameters:
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/CloseVentsParams'
              - $ref: '#/components/schemas/OpenVentsParams'
              - $ref: '#/components/schemas/ReleaseVentsParams'
            discriminator:
              propertyName: mode
              mapping:
                'no': '#/components/schemas/CloseVentsParams'
                'on': '#/components/schemas/OpenVentsParams'
                'null': '#/components/schemas/ReleaseVentsParams'
      responses:
        '204': { description: Vents closed / Vents opened / Vents left to the thermostat }
      x-overloads:
        - key: '#mode=no'
          when: { query.mode: 'no' }
          query: CloseVentsParams
          operation:
            operationId: closeVents
            parameters:
              - query.mode
            responses:
              '204': { description: Vents closed }
        - key: '#mode=on'
          when: { query.mode: 'on' }
          query: OpenVentsParams
          operation:
            operationId: openVents
            parameters:
              - query.mode
              - query.until
            responses:
              '204': { description: Vents opened }
        - key: '#mode=null'
          when: { query.mode: 'null' }
          query: ReleaseVentsParams
          operation:
            operationId: releaseVents
            parameters:
              - query.mode
            responses:
              '204': { description: Vents left to the thermostat }
      x-overloads-meta:
        version: 2
        query: params
        schemas: [CloseVentsParams, OpenVentsParams, ReleaseVentsParams]
        generated:
          operationId: c2cce51ca
          summary: cbae38aac
          description: c3f01f28f
          responses 204 description: c5f5a8f02
        checksum: 3b59c42f-345a7cf4-e9c5f53e
  /programmes:
    get:
      operationId: getProgrammes
      summary: getNumberedProgramme / getDatedProgramme / getFirmwareProgramme
      description: |-
        One of 3 operations, chosen by the query parameter `mode`:

        - **getNumberedProgramme** (`012`)
        - **getDatedProgramme** (`2024-01-01`)
        - **getFirmwareProgramme** (`1.10`)
      parameters:
        - name: params
          in: query
          required: true
          style: form
          explode: true
          schema:
            type: object
            oneOf:
              - $ref: '#/components/schemas/GetNumberedProgrammeParams'
              - $ref: '#/components/schemas/GetDatedProgrammeParams'
              - $ref: '#/components/schemas/GetFirmwareProgrammeParams'
            discriminator:
              propertyName: mode
              mapping:
                '012': '#/components/schemas/GetNumberedProgrammeParams'
                '2024-01-01': '#/components/schemas/GetDatedProgrammeParams'
                '1.10': '#/components/schemas/GetFirmwareProgrammeParams'
      responses:
        '200': { description: The factory programme / The programme issued on that day / The programme shipped with that firmware }
      x-overloads:
        - key: '#mode=012'
          when: { query.mode: '012' }
          query: GetNumberedProgrammeParams
          operation:
            operationId: getNumberedProgramme
            parameters:
              - query.mode
            responses:
              '200': { description: The factory programme }
        - key: '#mode=2024-01-01'
          when: { query.mode: '2024-01-01' }
          query: GetDatedProgrammeParams
          operation:
            operationId: getDatedProgramme
            parameters:
              - query.mode
              - query.from
            responses:
              '200': { description: The programme issued on that day }
        - key: '#mode=1.10'
          when: { query.mode: '1.10' }
          query: GetFirmwareProgrammeParams
          operation:
            operationId: getFirmwareProgramme
            parameters:
              - name: mode
                in: query
                required: true
                schema: { type: string }
            responses:
              '200': { description: The programme shipped with that firmware }
      x-overloads-meta:
        version: 2
        query: params
        schemas:
          - GetNumberedProgrammeParams
          - GetDatedProgrammeParams
          - GetFirmwareProgrammeParams
        generated:
          operationId: ca6e54838
          summary: cd8e1145e
          description: ce83fb637
          responses 200 description: c57b38804
          parameters query.params 1.10 query.mode schema enum: c73f4eef8
        checksum: e0687f0a-75c41420-9cadfbda
  /misters:
    post:
      operationId: postMisters
      summary: off / 1e3
      description: |-
        One of 2 operations, chosen by the body property `state`:

        - **`off`**
        - **`1e3`**
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/OffRequest'
                - $ref: '#/components/schemas/PostMisters1e3Request'
              discriminator:
                propertyName: state
                mapping:
                  'off': '#/components/schemas/OffRequest'
                  '1e3': '#/components/schemas/PostMisters1e3Request'
      responses:
        '204': { description: Misters stopped / Misters set to a thousand pulses an hour }
      x-overloads:
        - key: '#off'
          when: { body.state: 'off' }
          operation:
            operationId: 'off'
            requestBody: (inlining OffRequest)
            responses:
              '204': { description: Misters stopped }
        - key: '#1e3'
          when: { body.state: '1e3' }
          operation:
            operationId: '1e3'
            requestBody: (inlining PostMisters1e3Request)
            responses:
              '204': { description: Misters set to a thousand pulses an hour }
      x-overloads-meta:
        version: 2
        schemas: [OffRequest, PostMisters1e3Request]
        generated:
          operationId: c11fd0682
          summary: c99e59b1c
          description: ca28fc9f8
          responses 204 description: c38cf1754
        checksum: ac75dfcf-6887783f-00000002
components:
  schemas:
    CloseVentsParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ['no'] }
    OpenVentsParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ["on"] }
        until: { type: string, example: '18:30' }
    ReleaseVentsParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ['null'] }
    GetNumberedProgrammeParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ['012'] }
    GetDatedProgrammeParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ['2024-01-01'] }
        from: { type: string, format: date, example: 2024-03-01 }
    GetFirmwareProgrammeParams:
      type: object
      required: [mode]
      properties:
        mode: { type: string, enum: ['1.10'] }
    OffRequest:
      type: object
      required: [state]
      properties:
        state: { type: string, enum: ['off'] }
    PostMisters1e3Request:
      type: object
      required: [state]
      properties:
        state: { type: string, enum: ['1e3'] }
        'y': { type: string, enum: ['~', '0x1F', '1_000'] }

# TypeSpec's emitter for AutoRest names the operations of a shared route by _overload. The root has no slash.
swagger: '2.0'
info: { title: Scans, version: '2024-01-01' }
paths:
  /scans:
    post:
      operationId: postScans
      summary: Scans_FromUrl / Scans_FromImage
      description: |-
        One of 2 operations:

        - **Scans_FromUrl** (takes `application/json`)
        - **Scans_FromImage** (takes `image/png`)
      consumes: [application/json, image/png]
      parameters:
        - { name: body, in: body, required: true, schema: {} }
      responses:
        '202': { description: Accepted. }
      x-overloads:
        - key: ''
          operation:
            operationId: Scans_FromUrl
            consumes: [application/json]
            parameters:
              - { name: body, in: body, required: true, schema: { type: object } }
            responses: ['202']
        - key: '#fromImage'
          operation:
            operationId: Scans_FromImage
            consumes: [image/png]
            parameters:
              - { name: body, in: body, required: true, schema: { type: string, format: binary } }
            responses: ['202']
      x-overloads-meta:
        version: 2
        swagger: true
        generated:
          operationId: c340b1117
          summary: c428d8e66
          description: c1203d05a
          consumes: ce01845d7
        checksum: 860814eb-b4cf579a-933d1197
    x-overload-from: x-ms-paths
  '/':
    get:
      operationId: Service_GetQuota
      parameters:
        - { name: view, in: query, required: true, type: string, enum: [quota] }
      responses:
        '200': { description: The request has succeeded. }
      x-overloads:
        - key: '#view=quota'
    x-overload-slash: absent
    x-overload-base: absent
    x-overload-from: x-ms-paths

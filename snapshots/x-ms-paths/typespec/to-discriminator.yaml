# TypeSpec's emitter for AutoRest leaves the first operation of a shared route in paths. The others keep
# the query of their route, or are named by _overload.
swagger: '2.0'
info: { title: Scans, version: '2024-01-01' }
paths:
  /scans:
    post:
      operationId: postScans
      summary: Scans_FromUrl / Scans_FromImage / Scans_Estimate
      description: |-
        One of 3 operations:

        - **Scans_FromUrl**
        - **Scans_FromImage**
        - **Scans_Estimate** (`view=quota`)
      consumes: [application/json, image/png]
      parameters:
        - { name: body, in: body, schema: {} }
        - { name: view, in: query, type: string, enum: [quota] }
      responses:
        '200': { description: The request has succeeded. }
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
        - key: '#view=quota'
          when: { query.view: quota }
          operation:
            operationId: Scans_Estimate
            parameters:
              - { name: view, in: query, required: true, type: string, enum: (same) }
            responses: ['200']
      x-overloads-meta:
        version: 2
        swagger: true
        generated:
          operationId: c340b1117
          summary: cbeacd7e4
          description: c28995288
          consumes: ce01845d7
          parameters body required: absent
          parameters query.view required: absent
        checksum: c74d8764-275d75d7-463ae0be
    x-overload-from: x-ms-paths

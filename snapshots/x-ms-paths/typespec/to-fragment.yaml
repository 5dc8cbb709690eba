# TypeSpec's emitter for AutoRest names the operations of a shared route by _overload. The root has no slash.
swagger: '2.0'
info: { title: Scans, version: '2024-01-01' }
paths:
  /scans:
    post:
      operationId: Scans_FromUrl
      consumes: [application/json]
      parameters:
        - { name: body, in: body, required: true, schema: { type: object } }
      responses:
        '202': { description: Accepted. }
    x-overload-from: x-ms-paths
  /scans#fromImage:
    post:
      operationId: Scans_FromImage
      consumes: [image/png]
      parameters:
        - { name: body, in: body, required: true, schema: { type: string, format: binary } }
      responses:
        '202': { description: Accepted. }
  '/#view=quota':
    get:
      operationId: Service_GetQuota
      parameters:
        - { name: view, in: query, required: true, type: string, enum: [quota] }
      responses:
        '200': { description: The request has succeeded. }
    x-overload-slash: absent
    x-overload-base: absent
    x-overload-from: x-ms-paths

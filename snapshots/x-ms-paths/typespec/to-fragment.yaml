# TypeSpec's emitter for AutoRest leaves the first operation of a shared route in paths. The others keep
# the query of their route, or are named by _overload.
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
  /scans#fromImage:
    post:
      operationId: Scans_FromImage
      consumes: [image/png]
      parameters:
        - { name: body, in: body, required: true, schema: { type: string, format: binary } }
      responses:
        '202': { description: Accepted. }
  /scans#view=quota:
    post:
      operationId: Scans_Estimate
      parameters:
        - { name: view, in: query, required: true, type: string, enum: [quota] }
      responses:
        '200': { description: The request has succeeded. }

swagger: '2.0'
info: { title: Scans, version: '1' }
paths: {}
x-ms-paths:
  quota?view=all:
    get:
      operationId: getQuota
      parameters:
        - { name: view, in: query, required: true, type: string, enum: [all] }
      responses:
        '200': { description: The quota }

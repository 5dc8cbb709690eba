# NSwag may leave the star of an ASP.NET catch-all in the key, and in the name of its parameter.
openapi: 3.0.0
info: { title: Garden, version: 1.0.0 }
paths:
  /plans/{rest}:
    get:
      operationId: GetPlans
      parameters:
        - { name: 'rest', in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { name: '*rest', added: [x-multi-segment] } }
      responses:
        '200': { description: '' }
    x-overload-template: /plans/{*rest}

# NSwag may leave the star of an ASP.NET catch-all in the key, and in the name of its parameter.
openapi: 3.0.0
info: { title: Garden, version: 1.0.0 }
paths:
  /plans/{*rest}:
    get:
      operationId: GetPlans
      parameters:
        - { name: '*rest', in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: '' }

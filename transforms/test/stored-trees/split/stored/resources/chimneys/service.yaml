operationId: serviceChimneySweep
summary: Send someone up the roof
requestBody:
  required: true
  content:
    application/json:
      schema:
        $ref: models/sweep.yaml
responses:
  '202': { description: Booked } # within a week
  default: { $ref: ../../shared/problem.yaml }
x-overload-files:
  keys:
    - key: /chimneys
      operations:
        - method: post
          written:
            from: ./resources/chimneys/service.yaml
  pathItem:
    x-overload-origin:
      encoding: discriminator
      pathItem:
        get: (same)
        post:
          operationId: serviceChimney
          summary: Send someone up the roof
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  oneOf:
                    - $ref: models/sweep.yaml
                    - $ref: models/reline.yaml
                  discriminator:
                    propertyName: work
                    mapping:
                      sweep: models/sweep.yaml
                      reline: models/reline.yaml
          responses: (same)

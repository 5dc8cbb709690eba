operationId: serviceChimneyReline
summary: Send someone up the roof
requestBody:
  required: true
  content:
    application/json:
      schema:
        $ref: models/reline.yaml
responses:
  '202': { description: Booked } # within a week
  default: { $ref: ../../shared/problem.yaml }
x-overload-files:
  added: true

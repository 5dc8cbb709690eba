# Only one method's parameter spans segments, so the methods get different keys.
swagger: '2.0'
info: { title: Proofs, version: '1' }
paths:
  /proofs/{id}:
    get:
      parameters:
        - { name: id, in: path, required: true, type: string, x-multi-segment: true }
      responses:
        '200': { description: The proof }
    delete:
      parameters:
        - { name: id, in: path, required: true, type: string }
      responses:
        '204': { description: Deleted }

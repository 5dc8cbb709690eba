openapi: 3.0.3
info:   {title: "Library", version: 'current'}

paths:
  /loans:
    parameters:
      - {name: branch, in: query, required: true, schema: {type: string}}
    get:
      operationId: listLoans   # never changed
      responses:
        "200": { description: 'The loans' }
    post:
      operationId: lendByCard
      parameters: [{$ref: '#/components/parameters/Pin'}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/Card'}}}
      responses:
        '200': {description: Lent}
        '409': &taken {description: Somebody else has it}

  # Fines are the same for every client.
  /fines#tier=1:
    post:
      operationId: fineLightly
      parameters: [ {name: tier, in: query, required: true, schema: {type: integer, enum: [1]}} ]
      responses: {"204": {description: Fined}}
  /fines#tier=2:
    post:
      operationId: fineHeavily
      parameters: [ {name: tier, in: query, required: true, schema: {type: integer, enum: [2]}} ]
      responses: {"204": {description: Fined}}

components:
  parameters:
    Pin: {name: pin, in: query, schema: {type: string}}
  schemas:
    Card:
      type: object
      properties:
        holder: {$ref: '#/components/schemas/Holder'}
        due: {$ref: '#/components/schemas/Day'}
    Holder:
      type: object
      properties:
        card: {$ref: '#/components/schemas/Card'}
    Day: {type: string, format: "date"}   # in the branch's time zone
    # Other documents refer to this one.
    Shelf: {type: string}

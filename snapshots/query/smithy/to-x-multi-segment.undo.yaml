# Smithy keeps the query of an operation's URI in the key, and the + of a greedy label in the parameter's name.
openapi: 3.0.2
info: { title: Vault, version: '2024-01-01' }
paths:
  /{Vault}/{Item}?x-id=GetItem:
    get:
      operationId: GetItem
      parameters:
        - { name: Vault, in: path, required: true, schema: { type: string } }
        - { name: Item, in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { name: Item+, added: [x-multi-segment] } }
      responses:
        '200': { description: GetItem 200 response }
    x-overload-template: /{Vault}/{Item+}
  /{Vault}/{Item}?history:
    get:
      operationId: GetItemHistory
      parameters:
        - { name: Vault, in: path, required: true, schema: { type: string } }
        - { name: Item, in: path, required: true, schema: { type: string }, x-multi-segment: true, x-overload-spelling: { name: Item+, added: [x-multi-segment] } }
      responses:
        '200': { description: GetItemHistory 200 response }
    x-overload-template: /{Vault}/{Item+}

# Smithy keeps the query of an operation's URI in the key, and the + of a greedy label in the parameter's name.
openapi: 3.0.2
info: { title: Vault, version: '2024-01-01' }
paths:
  /{Vault}/{Item+}:
    get:
      operationId: getByItem
      summary: GetItem / GetItemHistory
      description: |-
        One of 2 operations:

        - **`x-id=GetItem`**
        - **GetItemHistory** (`history`)
      parameters:
        - { name: Vault, in: path, required: true, schema: { type: string } }
        - { name: Item+, in: path, required: true, schema: { type: string } }
        - name: x-id
          in: query
          schema: { type: string, enum: [GetItem] }
        - name: history
          in: query
          schema: { type: string }
      responses:
        '200': { description: GetItem 200 response / GetItemHistory 200 response }
      x-overloads:
        - key: '#x-id=GetItem'
          when: { query.x-id: GetItem }
          operation:
            operationId: GetItem
            parameters:
              - path.Vault
              - path.Item+
              - name: x-id
                in: query
                required: true
                schema: (same)
                x-overload-query: added
            responses:
              '200': { description: GetItem 200 response }
        - key: '#history'
          when: { query.history: true }
          operation:
            operationId: GetItemHistory
            parameters:
              - path.Vault
              - path.Item+
              - name: history
                in: query
                required: true
                schema: (same)
                x-overload-query: added
            responses:
              '200': { description: GetItemHistory 200 response }
      x-overloads-meta:
        version: 2
        generated:
          operationId: c96e55279
          summary: c01caa06a
          description: cf343d004
          responses 200 description: c01fef60e
          parameters query.x-id required: absent
          parameters query.history required: absent
        checksum: cfdfbc4c-b566b98a-dd14e752
    x-overload-from: query

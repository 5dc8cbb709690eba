valid:
  - overload: listTables
    method: POST
    path: /tables
    headers: { X-Target: List, X-Fields: [name, size] }
    body: { limit: 5, options: { sorted: true } }
    response: { names: [a, b], notes: [{ hint: sorted }] }
  - overload: createTable
    method: POST
    path: /tables
    headers: { X-Target: Create }
    body: { name: pets, columns: [id, kind], options: { replicas: 2 } }
    response: { table: { name: pets }, notes: [{ warning: slow }] }
unknownTag:
  method: POST
  path: /tables
  headers: { X-Target: Drop }
  body: { name: pets }
invalid:
  - { overload: createTable, fault: body, body: { limit: 5, options: { sorted: true } } }

swagger: '2.0'
info: { title: Notes, version: "1" }
# Told apart by their query.
x-overload-ms-paths:
  empty: true
paths:
  /notes:
    get:
      responses: { '200': { description: The notes } }
  /notes#view=list:
    get:
      responses: { '200': { description: A list } }
    x-overload-key: ?view=list

swagger: '2.0'
info: { title: Notes, version: "1" }
# Told apart by their query.
x-ms-paths:
  /notes?view=list:
    get:
      responses: { '200': { description: A list } }
paths:
  /notes:
    get:
      responses: { '200': { description: The notes } }

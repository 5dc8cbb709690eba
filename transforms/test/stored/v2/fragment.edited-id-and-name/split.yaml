openapi: 3.0.3
info: { title: Orchard, version: '1' }
paths:
  /trees/{id}#Prune:
    post:
      operationId: prune
      summary: Prune a tree
      security: [ { key: [] } ]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: remark, in: query, description: Why, required: true, schema: { type: string } }
        - { name: mode, in: query, schema: { type: string, enum: [ light ] } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [ job ]
              properties:
                job: { type: string, enum: [ prune ] }
            example: { job: prune }
      responses:
        '200':
          description: Pruned
          headers:
            x-branches: { description: Cut, schema: { type: integer } }
          content:
            application/json:
              schema: { type: integer }
        default: { description: Failed }
      x-overload-texts:
        operationId: tendTree
  /trees/{id}#Water:
    post:
      operationId: water
      summary: Water a tree
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: remark, in: query, description: For the log, schema: { type: string } }
        - { name: mode, in: query, schema: { type: string, enum: [ deep ] } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [ job ]
              properties:
                job: { type: string, enum: [ water ] }
                litres: { type: number }
            example: { job: water, litres: 9 }
      responses:
        '200':
          description: Watered
          headers:
            x-branches: { description: Wet, schema: { type: integer } }
          content:
            application/json:
              schema: { type: string }
        '404': { description: No such tree }
  /sheds#do=list:
    get:
      operationId: listSheds
      summary: List the sheds
      responses:
        '200': { description: The sheds }

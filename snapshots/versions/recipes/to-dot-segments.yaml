# A versions list under the method.
openapi: 3.0.3
info:
  title: Recipes
  version: 1.0.0
paths:
  /v1/../recipes/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    put:
      tags: [recipes]
      operationId: updateRecipe
      deprecated: true
      security:
        - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Recipe'
          application/vnd.kitchen.v1+json:
            schema:
              $ref: '#/components/schemas/Recipe'
      responses:
        '200':
          description: Saved
          content:
            application/vnd.kitchen.v1+json:
              schema:
                $ref: '#/components/schemas/Recipe'
    x-overload-origin:
      encoding: versions
      lone: [delete]
  # Steps became a list.
  /v2/../recipes/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    put:
      tags: [recipes]
      operationId: updateRecipeV2
      security:
        - token: []
      requestBody:
        required: true
        content:
          application/vnd.kitchen.v2+json:
            schema:
              $ref: '#/components/schemas/RecipeV2'
      responses:
        '200':
          description: Saved
          content:
            application/vnd.kitchen.v2+json:
              schema:
                $ref: '#/components/schemas/RecipeV2'
  /recipes/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    delete:
      tags: [recipes]
      operationId: deleteRecipe
      responses:
        '204': { description: Deleted }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
    token: { type: http, scheme: bearer }
  schemas:
    Recipe:
      type: object
      required: [steps]
      properties:
        steps: { type: string }
    RecipeV2:
      type: object
      required: [steps]
      properties:
        steps: { type: array, items: { type: string } }

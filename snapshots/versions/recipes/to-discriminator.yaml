# A versions list under the method.
openapi: 3.0.3
info:
  title: Recipes
  version: 1.0.0
paths:
  /recipes/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    put:
      operationId: putRecipesById
      summary: updateRecipe / updateRecipeV2
      description: |-
        One of 2 operations:

        - **updateRecipe** (takes `application/json` or `application/vnd.kitchen.v1+json`, deprecated)
        - **updateRecipeV2** (takes `application/vnd.kitchen.v2+json`)
      tags: [recipes]
      security:
        - key: []
        - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Recipe'
          application/vnd.kitchen.v1+json:
            schema:
              $ref: '#/components/schemas/Recipe'
          application/vnd.kitchen.v2+json:
            schema:
              $ref: '#/components/schemas/RecipeV2'
      responses:
        '200':
          description: Saved
          content:
            application/vnd.kitchen.v1+json:
              schema:
                $ref: '#/components/schemas/Recipe'
            application/vnd.kitchen.v2+json:
              schema:
                $ref: '#/components/schemas/RecipeV2'
      x-overloads:
        - key: '#v1'
          operation:
            tags: [recipes]
            operationId: updateRecipe
            deprecated: true
            security:
              - key: []
            requestBody:
              required: true
              content:
                application/json: (same)
                application/vnd.kitchen.v1+json: (same)
            responses:
              '200':
                description: Saved
                content:
                  application/vnd.kitchen.v1+json: (same)
        # Steps became a list.
        - key: '#v2'
          operation:
            tags: [recipes]
            operationId: updateRecipeV2
            security:
              - token: []
            requestBody:
              required: true
              content:
                application/vnd.kitchen.v2+json: (same)
            responses:
              '200':
                description: Saved
                content:
                  application/vnd.kitchen.v2+json: (same)
      x-overloads-meta:
        version: 2
        generated:
          operationId: c702ce681
          summary: cc16df37e
          description: c9a2dcec6
          security: c1fdece34
        checksum: c7092059-b08ed5aa-00000002
    x-overload-origin:
      encoding: versions
      lone: [delete]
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

# Two versions, in which one property has different types.
openapi: 3.0.3
info: { title: Recipes, version: '1' }
paths:
  /recipes/{id}#v1:
    put:
      operationId: saveRecipe
      summary: Save a recipe
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Recipe' }
      responses:
        '200':
          description: Saved
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Recipe' }
  /recipes/{id}#v2:
    put:
      operationId: saveRecipeV2
      summary: Save a recipe in steps
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/vnd.kitchen.v2+json:
            schema: { $ref: '#/components/schemas/RecipeV2' }
      responses:
        '200':
          description: Saved
          content:
            application/vnd.kitchen.v2+json:
              schema: { $ref: '#/components/schemas/RecipeV2' }
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string } }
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
        oven: { type: object, properties: { degrees: { type: integer, default: 180 } } }

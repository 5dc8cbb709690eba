valid:
  - { overload: saveRecipe, method: PUT, path: /recipes/r1, body: { steps: stir }, response: { steps: stir } }
  - overload: saveRecipeV2
    method: PUT
    path: /recipes/r1
    mediaType: application/vnd.kitchen.v2+json
    body: { steps: [stir, bake], oven: { degrees: 200 } }
    response: { steps: [stir, bake], oven: { degrees: 200 } }
invalid:
  - { overload: saveRecipe, fault: body, body: { steps: [stir, bake], oven: { degrees: 200 } } }

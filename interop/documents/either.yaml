# A request has `city`, or else both `lat` and `lon`.
openapi: 3.0.3
info: { title: Weather, version: '1' }
paths:
  /weather#city:
    get:
      operationId: getCityWeather
      summary: Get the weather in a city
      parameters:
        - { name: city, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: The weather
          content:
            application/json:
              schema:
                type: object
                properties:
                  degrees: { type: integer }
                  country: { type: string }
  /weather#lat&lon:
    get:
      operationId: getPointWeather
      summary: Get the weather at a point
      parameters:
        - { name: lat, in: query, required: true, schema: { type: number } }
        - { name: lon, in: query, required: true, schema: { type: number } }
      responses:
        '200':
          description: The weather
          content:
            application/json:
              schema:
                type: object
                properties:
                  degrees: { type: integer }
                  station: { type: string }

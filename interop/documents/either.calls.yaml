valid:
  - overload: getCityWeather
    method: GET
    path: /weather
    query: { city: Oslo }
    response: { degrees: 4, country: Norway }
  - overload: getPointWeather
    method: GET
    path: /weather
    query: { lat: 59.5, lon: 10.25 }
    response: { degrees: 3, station: Tofte }
invalid:
  - { overload: getCityWeather, fault: parameter, query: {} }
  - { overload: getPointWeather, fault: parameter, query: { lat: 59.5 } }

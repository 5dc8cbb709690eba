valid:
  - overload: getOwnReport
    method: GET
    path: /reports
    query: { scope: own }
    credentials: { X-Api-Key: user }
    response: { hours: 8 }
  - overload: getFullReport
    method: GET
    path: /reports
    query: { scope: all }
    credentials: { Authorization: Bearer admin }
    response: { people: 12 }
invalid:
  - { overload: getOwnReport, fault: credentials, credentials: { Authorization: Bearer admin } }
  - { overload: getFullReport, fault: credentials, credentials: { X-Api-Key: user } }
unknownTag:
  method: GET
  path: /reports
  query: { scope: team }
  credentials: { X-Api-Key: user }

depth: 5
valid:
  - { overload: getEntry, method: GET, path: /archive/a/b/c/d/e.txt, response: { size: 5 } }
  - overload: countChanges
    method: GET
    path: /archive/a/b/c/d/e.txt
    query: { since: 2020 }
    response: { changes: 2 }
invalid:
  - { overload: countChanges, fault: parameter, query: { since: soon } }

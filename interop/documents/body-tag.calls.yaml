valid:
  - overload: addMembers
    method: POST
    path: /teams/t1
    query: { notify: false }
    body: { operation: add, members: [ann, bob], role: owner, seat: { floor: 3, desk: window } }
    response: { id: t1, seat: { floor: 3, desk: window }, outcome: added, welcomed: [ann] }
  - overload: removeMembers
    method: POST
    path: /teams/t1
    body: { operation: remove, members: [7, 8], reason: moved, archive: true }
    response: { id: t1, seat: { floor: 2, desk: door }, outcome: removed, left: 4 }
unknownTag:
  method: POST
  path: /teams/t1
  body: { operation: promote, members: [ann] }
invalid:
  - overload: removeMembers
    fault: body
    body: { operation: remove, members: [ann, bob], role: owner, archive: true }
  - { overload: removeMembers, fault: body, body: { operation: promote, members: [7], archive: true } }

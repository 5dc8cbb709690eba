valid:
  - {
      overload: getBox,
      method: GET,
      path: /boxes/b1,
      query: { detail: long },
      response: { name: b1, size: 3 },
    }
  - overload: getRule
    method: GET
    path: /boxes/b1
    query: { rule: r1 }
    response: { effect: allow, owner: { id: ann } }
  - { overload: listItems, method: GET, path: /boxes/b1, query: { prefix: a }, response: [{ key: apple }] }
  - { overload: listEvents, method: GET, path: /boxes/b1, query: { since: 9 }, response: [{ at: 10 }] }

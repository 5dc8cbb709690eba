valid:
  - overload: openByBadge
    method: POST
    path: /doors
    query: { by: badge, door: 2 }
    body: { code: 7 }
    response: { holder: ann, access: staff }
  - overload: openByKeypad
    method: POST
    path: /doors
    query: { by: keypad, door: '02' }
    body: { code: '007' }
    response: { front: 3, back: 1 }
unknownTag: { method: POST, path: /doors, query: { by: force }, body: { code: 7 } }
invalid:
  - { overload: openByBadge, fault: body, body: { code: secret } }

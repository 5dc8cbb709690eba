valid:
  - overload: printText
    method: POST
    path: /
    query: { action: print }
    body: { text: hello }
    response: { job: 1 }
  - { overload: pausePrinter, method: POST, path: /, query: { action: pause }, response: { waiting: 2 } }
unknownTag: { method: POST, path: /, query: { action: scan } }
invalid:
  - { overload: printText, fault: body, body: { pages: 2 } }

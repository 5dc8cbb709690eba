# What the other tools do with these overloads, stream.yaml shows.
only: { tool: hey-api, form: separate }
options: { splitBy: body.stream }
valid:
  - overload: createChat
    method: POST
    path: /chat
    body: { text: hi }
    response: { text: Hello }
  - overload: createChat
    method: POST
    path: /chat
    body: { text: hi, stream: false }
    response: { text: Hello }
  - overload: createChatStream
    method: POST
    path: /chat
    body: { text: hi, stream: true }
    responseType: text/event-stream
    response: [{ delta: Hel }, { delta: lo }]
invalid:
  - { overload: createChat, fault: body, body: { text: hi, stream: true } }
  - { overload: createChatStream, fault: body, body: { text: hi } }

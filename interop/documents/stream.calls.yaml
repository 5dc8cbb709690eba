valid:
  - overload: createChat
    method: POST
    path: /chat
    body: { prompt: hi, stream: false }
    response: { text: Hello }
  - overload: streamChat
    method: POST
    path: /chat
    body: { prompt: hi, stream: true, chunkSize: 3 }
    responseType: text/event-stream
    response: [{ delta: Hel }, { delta: lo }]
invalid:
  - { overload: streamChat, fault: body, body: { prompt: hi, stream: true } }

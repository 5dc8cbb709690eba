valid:
  - overload: send
    method: GET
    path: /queue
    query: { Action: Send, Text: hello, Ids: [a, b] }
    response: { receipt: r1, meta: { sentAt: noon } }
  - overload: receive
    method: GET
    path: /queue
    query: { Action: Receive, Limit: 2, Ids: [5] }
    response: { messages: [{ text: hello }], meta: { waited: 3 } }
  - {
      overload: createTopic,
      method: GET,
      path: /topics,
      query: { Action: Create, Name: news },
      response: { id: 1 },
    }
  - {
      overload: deleteTopic,
      method: GET,
      path: /topics,
      query: { Action: Delete, Id: 1 },
      response: { gone: true },
    }
unknownTag:
  method: GET
  path: /queue
  query: { Action: Purge, Text: hello }
invalid:
  - { overload: send, fault: parameter, query: { Action: Send } }
  - { overload: deleteTopic, fault: parameter, query: { Action: Delete, Name: news } }

valid:
  - { overload: getFile, method: GET, path: /files/a.txt, response: { text: one } }
  - { overload: getFile, method: GET, path: /files/docs/2024/a.txt, response: { text: three } }
  - {
      overload: getRevision,
      method: GET,
      path: /files/docs/a.txt,
      query: { revision: 4 },
      response: { author: ann },
    }

import { get, matcherFor, request } from './document';

const matcher = matcherFor(
  {
    '/queue#query.Action==Purge': get('purge'),
    '/queue#query.Action==Send': get('send'),
    '/files/{path+}': get('read'),
    '/files/{path+}#query.acl': get('acl'),
  },
  { servers: [{ url: 'https://api.test/v1' }] },
);

test.each([
  ['GET /files/a?acl', ['selected by query acl', 'read has fewer selectors']],
  [
    'GET /queue?Action=Sned',
    [
      'the request selects no overload of GET /queue',
      'send needs query Action=Send, but query Action is "Sned"',
      'purge needs query Action=Purge, but query Action is "Sned"',
    ],
  ],
  ['PUT /queue', ['/queue has no PUT, only GET']],
  ['GET /qeue', ['no path fits /qeue', 'the nearest is /queue']],
  ['GET /files/a/../b', ['no path fits /files/a/../b', expect.stringContaining('.. segment')]],
  ['GET /files/%zz', ['the path has a malformed percent-escape']],
  ['GET /v1/files/a', ['no path fits /v1/files/a', expect.stringContaining('leave out /v1')]],
  ['GET https://other.test/v1/queue', [expect.stringContaining('none of the servers'), expect.any(String)]],
])('%s', (line, expected) => {
  expect(matcher.explain(request(line))).toEqual(expected);
});

import { Readable } from 'node:stream';
import { content, get, matcherFor, parameter, reached, requiring } from './document';

const posting = (operationId, type, schema) => ({
  post: { operationId, requestBody: content(type, schema) },
});
const TEXT = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

describe('an object in the query', () => {
  const deep = (properties) => parameter('query', 'filter', object(properties), { style: 'deepObject' });
  const matcher = matcherFor({
    '/a': get('all'),
    '/a#filter': get('filtered', deep({ author: TEXT })),
    '/b#Author': get('byAuthor', deep({ author: TEXT })),
    '/b#Year': get('byYear', deep({ year: TEXT })),
    '/c#Name': get('byName', parameter('query', 'name')),
    '/c#Near': get(
      'near',
      parameter('query', 'point', { type: 'object', ...requiring({ lat: {}, lon: {} }) }),
    ),
    '/c#Free': get('free', parameter('query', 'any', { type: 'object' })),
    '/d': get('plain'),
    '/d#!filter': get('unfiltered', { ...deep({}), required: false }),
  });

  test.each([
    ['/a', 'all'],
    ['/a?filtered=1', 'all'],
    ['/a?filter%5Bauthor%5D=Woolf', 'filtered'],
    ['/b?filter[year]=1925', 'byYear'],
    ['/c?name=Quay', 'byName'],
    ['/c?lat=1&lon=2', 'near'],
    ['/c?colour=red', 'free'],
    ['/d', 'unfiltered'],
    ['/d?filter[a]=1', 'plain'],
  ])('%s reaches %s', (url, id) => expect(reached(matcher, `GET ${url}`)).toBe(id));
});

test('a required cookie tells overloads apart', () => {
  const matcher = matcherFor({
    '/a': get('guest'),
    '/a#Member': get('member', parameter('cookie', 'session')),
  });
  expect(reached(matcher, 'GET /a', { headers: { cookie: 'theme=dark; session=7' } })).toBe('member');
  expect(reached(matcher, 'GET /a', { headers: { cookie: 'theme=dark' } })).toBe('guest');
});

test('a readOnly property is not expected, and a field of the wrong type counts for more than a missing one', () => {
  const matcher = matcherFor({
    '/a#Mail': posting('mail', 'application/json', requiring({ mail: TEXT })),
    '/a#Phone': posting('phone', 'application/json', requiring({ id: { readOnly: true }, phone: TEXT })),
  });
  expect(reached(matcher, 'POST /a', { body: { phone: '555' } })).toBe('phone');
  expect(reached(matcher, 'POST /a', { body: { phone: [555] } })).toBe('phone');
});

describe('a file and a text of one name', () => {
  const matcher = matcherFor({
    '/a#Link': posting('link', 'multipart/form-data', requiring({ picture: TEXT })),
    '/a#File': posting('file', 'multipart/form-data', requiring({ picture: { ...TEXT, format: 'binary' } })),
  });

  test.each([
    ['link', 'https://example.com/1'],
    ['file', new Blob(['GIF89a'])],
  ])('reach %s, as FormData and as bytes', async (id, picture) => {
    const body = new FormData();
    body.append('picture', picture);
    expect(reached(matcher, 'POST /a', { body })).toBe(id);
    const sent = new Response(body);
    expect(reached(matcher, 'POST /a', { headers: sent.headers, body: await sent.arrayBuffer() })).toBe(id);
  });
});

describe('a body that is still a stream', () => {
  const matcher = matcherFor({
    '/a': posting('place', 'application/json', {}),
    '/a#body.action==cancel': posting('cancel', 'application/json', {}),
    '/b': posting('alone', 'application/json', {}),
    '/c#query.x': posting('other', 'application/json', {}),
  });
  const fetching = (path) =>
    new Request(`https://example.com${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"action":"cancel"}',
    });

  test('is refused by name where it selects the overload', () => {
    expect(() => matcher.match(fetching('/a'))).toThrow(/Fetch Request/);
    expect(() => reached(matcher, 'POST /a', { body: Readable.from(['{}']) })).toThrow(/stream/);
  });

  test('does no harm elsewhere', () => {
    expect(matcher.match(fetching('/b'))?.operationId).toBe('alone');
    expect(matcher.match(fetching('/c'))).toBeUndefined();
  });
});

describe('as a last resort', () => {
  const paths = {
    '/files/{path=**}': get('file'),
    '/v1/{name=operations/**}:wait': get('wait'),
    '/docs': get('index'),
    '/docs/{path=**}': get('doc'),
    '/greedy/{path+}': get('greedy'),
  };

  test.each([
    ['/files', 'file', { path: '' }],
    ['/files/', 'file', { path: '' }],
    ['/v1/operations:wait', 'wait', { name: 'operations' }],
    ['/docs', 'index', {}],
  ])('** takes no segment in %s', (url, operationId, pathParams) =>
    expect(matcherFor(paths).match({ method: 'GET', url })).toMatchObject({ operationId, pathParams }),
  );

  test('other spellings need a segment', () =>
    expect(reached(matcherFor(paths), 'GET /greedy')).toBeUndefined());

  test('/$default takes what is left', () => {
    const fallback = { 'x-amazon-apigateway-any-method': { operationId: 'rest' } };
    const matcher = matcherFor({ '/$default': fallback, ...paths });
    const lines = ['GET /', 'POST /docs', 'GET /a/b/c', 'GET /docs', 'GET /files'];
    expect(lines.map((line) => reached(matcher, line))).toEqual(['rest', 'rest', 'rest', 'index', 'file']);
    expect(matcher.rewrite({ method: 'GET', url: '/a/b?c' })).toBe('/$default?c');
  });
});

import { inspect, routedDocument } from '../../src/routing';
import { content, get, matcherFor, open, parameter, reached, request } from './document';

const post = (operationId: string): object => ({ post: { operationId } });
const optional = (place: string, name: string): object => parameter(place, name, {}, { required: false });

describe('a URL-encoded body', () => {
  const matcher = matcherFor({
    '/#query.Action==Send&query.v': { ...post('send'), ...get('sendByGet') },
    '/#query.Action==Purge': post('purge'),
    '/jobs': post('create'),
    '/jobs#query.cancel': post('cancel'),
  });
  const FORM = 'application/x-www-form-urlencoded; charset=utf-8';

  test.each([
    ['POST /', FORM, 'Queue=a&Action=Purge', 'purge'],
    ['POST /', FORM, '%41ction=Pu%72ge&Action=Send', 'purge'],
    ['POST /?v=1', FORM, 'Action=Send', 'send'],
    ['POST /', FORM, { Action: 'Purge' }, 'purge'],
    ['POST /', FORM, { Action: ['Purge', 'Send'] }, 'purge'],
    ['POST /', FORM, Buffer.from('Action=Purge'), 'purge'],
    ['POST /', FORM, new TextEncoder().encode('Action=Purge').buffer, 'purge'],
    ['POST /', undefined, Buffer.from('Action=Purge'), undefined],
    ['POST /', 'application/x-www-form-urlencoded-v2', 'Action=Purge', undefined],
    ['POST /', undefined, 'Action=Purge', 'purge'],
    ['POST /', undefined, new URLSearchParams('Action=Purge'), 'purge'],
    ['POST /?Action=Purge', FORM, 'Action=Send&v=1', 'purge'],
    ['POST /?Action=Other', FORM, 'Action=Purge', undefined],
    ['POST /', undefined, { Action: 'Purge' }, undefined],
    ['POST /', FORM, '{"Action": "Purge"}', undefined],
    ['POST /', 'text/plain', 'Action=Purge', undefined],
    ['GET /', FORM, 'Action=Send&v=1', undefined],
    ['POST /jobs', FORM, 'cancel=1', 'create'],
  ])('%s with %s %p reaches %s', (line, type, body, expected) => {
    expect(reached(matcher, line, { headers: { 'content-type': type }, body })).toBe(expected);
  });

  test('is named in the reasons, for a match and for a miss', () => {
    expect(matcher.explain(request('POST /', { body: 'Action=Purge' }))).toContain(
      'the fields of the URL-encoded body count as the query',
    );
    expect(matcher.explain(request('POST /', { body: 'Action=Prge' }))).toContain(
      'purge needs query Action=Purge, but query Action is "Prge"',
    );
  });
});

test.each([
  ['application/json', Buffer.from('{"kind": "dog"}'), 'dog'],
  ['application/x-amz-json-1.1', Buffer.from('{"kind": "dog"}'), 'dog'],
  ['application/problem+json', '\uFEFF{"kind": "dog"}', 'dog'],
  ['application/octet-stream', Buffer.from('{"kind": "dog"}'), 'other'],
])('a body of %s, %p, reaches %s', (type, body, expected) => {
  const matcher = matcherFor({ '/': post('other'), '/#body.kind==dog': post('dog') });
  expect(reached(matcher, 'POST /', { headers: { 'content-type': type }, body })).toBe(expected);
});

describe('a trailing slash', () => {
  const keys = ['/', '/teams/{id}', '/reports/', '/docs', '/docs/', '/files/{path+}'];
  const paths = Object.fromEntries(keys.map((key) => [key, get(key)]));
  const [strict, ignoring] = [matcherFor(paths), matcherFor(paths, undefined, { trailingSlash: 'ignore' })];

  test.each([
    ['/teams/7/', undefined, '/teams/{id}'],
    ['https://api.test/teams/7/?a', undefined, '/teams/{id}'],
    ['/reports', undefined, '/reports/'],
    ['/docs', '/docs', '/docs'],
    ['/docs/', '/docs/', '/docs/'],
    ['/teams/', undefined, undefined],
    ['/teams/7//', undefined, undefined],
    ['/files', undefined, undefined],
  ])('%s reaches %s, and if it is ignored %s', (url, ...expected) => {
    expect([strict, ignoring].map((matcher) => reached(matcher, `GET ${url}`))).toEqual(expected);
  });

  test('stays in a multi-segment value, and out of any other', () => {
    expect(ignoring.match(request('GET /files/a/'))?.pathParams).toEqual({ path: 'a/' });
    expect(ignoring.match(request('GET /teams/7/'))?.pathParams).toEqual({ id: '7' });
  });
});

describe('a miss names the flag that would help', () => {
  const paths = {
    '/{bucket}': get('list'),
    '/{bucket}/{key}': get('read'),
    '/{bucket}/{key}#query.acl': get('acl'),
    '/repos/{repo}/refs/{ref}/checks': get('checks'),
  };

  test.each([
    ['GET /b/x/y?acl', 'with --multi-segment key it would reach acl'],
    ['GET /repos/r/refs/heads/main/checks', 'with --multi-segment ref it would reach checks'],
    ['GET /b/', 'with --trailing-slash ignore it would reach list'],
  ])('%s', (line, advice) => {
    expect(matcherFor(paths).explain(request(line)).at(-1)).toBe(advice);
  });

  test.each(['PUT /b/x/y', 'GET /b/x/../y', 'GET /b/x/%zz'])('and none for %s', (line) => {
    expect(matcherFor(paths).explain(request(line)).join()).not.toContain('--');
  });

  test('and it does help', () => {
    expect(
      matcherFor(paths, undefined, { multiSegment: ['key'] }).match(request('GET /b/x/y?acl')),
    ).toMatchObject({
      operationId: 'acl',
      pathParams: { bucket: 'b', key: 'x/y' },
    });
  });
});

describe('an optional parameter', () => {
  const limit = optional('query', 'limit');
  const cursor = optional('query', 'cursor');
  const tiesOf = (paths: object) => inspect(routedDocument(open(paths))).groups[0]?.ties;
  const paths = {
    '/a': get('list', limit),
    '/a#Page': get('page', limit, cursor),
    '/a#Since': get('since', optional('header', 'X-Since')),
    '/a#deprecated': get('old', optional('query', 'offset')),
  };

  test.each([
    ['/a', {}, 'list'],
    ['/a?limit=5', {}, 'list'],
    ['/a?limit=5&cursor=c', {}, 'page'],
    ['/a', { 'x-since': '1' }, 'since'],
    ['/a?offset=5', {}, 'list'],
  ])('breaks a tie: %s with %j reaches %s', (url, headers, expected) => {
    expect(reached(matcherFor(paths), `GET ${url}`, { headers })).toBe(expected);
  });

  test('leaves a tie only where an overload can never win', () => {
    expect(tiesOf(paths)).toEqual([{ overloads: [0, 3], settled: true }]);
    expect(tiesOf({ '/a': get('page', limit, cursor), '/a#List': get('list', limit) })).toEqual([
      { overloads: [0, 1], settled: false },
    ]);
  });
});

test.each([
  ['/a', 'none'],
  ['/a?station=x', 'station'],
  ['/a?station=x&unit=feet', 'station'],
  ['/b', 'metric'],
  ['/b?unit=metres', 'metric'],
  ['/b?unit=feet', undefined],
])('with negated selectors, %s reaches %s', (url, expected) => {
  const matcher = matcherFor({
    '/a#!station': get('none'),
    '/a#query.station': get('station'),
    '/b#unit!=feet': get('metric'),
  });
  expect(reached(matcher, `GET ${url}`)).toBe(expected);
});

test.each([
  ['text/plain;format=flowed, text/plain;q=0.2, text/csv;q=0.8', 'text/plain;format=flowed'],
  ['text/plain;format=fixed, text/csv;q=0.5', 'text/csv'],
  ['text/plain;format=fixed;q=0, text/plain', 'text/plain'],
  ['text/*;q=0.3, text/plain;q=0.1, */*;q=0.2', 'text/csv'],
  ['text/csv; charset=utf-8', 'text/csv'],
  ['text/csv;q=, text/plain;q=0.5', 'text/csv'],
  [' , ', 'text/plain'],
  ['text/csv;header=present', 'text/csv'],
  ['text/csv;header=present, text/csv;q=0', undefined],
  ['text/csv;q=0.001, text/plain;format=fixed', 'text/csv'],
  [
    'application/ld+json;profile="https://a.test/?v=2,x"',
    'application/ld+json;profile="https://a.test/?v=2,x"',
  ],
  ['text/*;q=0, application/*;q=0, image/png;q=0, */*', 'image/*'],
])('Accept: %s reaches %s', (accept, expected) => {
  const types = [
    'text/plain',
    'text/plain;format=flowed',
    'text/csv',
    'application/ld+json;profile="https://a.test/?v=1"',
    'application/ld+json;profile="https://a.test/?v=2,x"',
    'image/*',
  ];
  const paths = types.map((type, at) => [
    `/#T${at}`,
    { get: { operationId: type, responses: { 200: content(type) } } },
  ]);
  expect(reached(matcherFor(Object.fromEntries(paths)), 'GET /', { headers: { accept } })).toBe(expected);
});

describe('matrix and label styles', () => {
  const styled = (name: string, style: string, schema = {}, explode = false): object =>
    parameter('path', name, schema, { style, explode });
  const matcher = matcherFor({
    '/cars/{id}': get('byId', styled('id', 'matrix', { type: 'integer' })),
    '/cars/{plate}': get('byPlate', styled('plate', 'matrix')),
    '/cars/{name}': get('byName'),
    '/bays/{bay}': get('bay', styled('bay', 'label')),
    '/map{x}{y}': get('map', styled('x', 'matrix'), styled('y', 'matrix')),
    '/vans{colour}': get('vans', styled('colour', 'matrix')),
    '/{page}': get('page'),
    '/notes/{id}.{format}': get('note', styled('format', 'label')),
    '/docs/{id}{format}': get('doc', styled('format', 'label')),
    '/lists/{id}': get('list', styled('id', 'matrix', { type: 'array' }, true)),
    '/colours/{rgb}': get('colour', styled('rgb', 'matrix', { type: 'object' }, true)),
  });

  test.each([
    ['/cars/;id=5', 'byId', { id: '5' }],
    ['/cars/;plate=12', 'byPlate', { plate: '12' }],
    ['/cars/;plate=a%3Bplate=b', 'byPlate', { plate: 'a;plate=b' }],
    ['/cars/;plate', 'byPlate', { plate: '' }],
    ['/cars/5', 'byName', { name: '5' }],
    ['/cars/%3Bid=5', 'byName', { name: ';id=5' }],
    ['/bays/.7', 'bay', { bay: '7' }],
    ['/bays/7', 'bay', { bay: '7' }],
    ['/map;x=10;y=20', 'map', { x: '10', y: '20' }],
    ['/vans;colour=red', 'vans', { colour: 'red' }],
    ['/vans;colour', 'vans', { colour: '' }],
    ['/vanside', 'page', { page: 'vanside' }],
    ['/notes/7.json', 'note', { id: '7', format: 'json' }],
    ['/docs/a.b.json', 'doc', { id: 'a.b', format: 'json' }],
    ['/lists/;id=3;id=4', 'list', { id: '3,4' }],
    ['/colours/;r=1;g=2', 'colour', { rgb: 'r=1;g=2' }],
  ])('%s reaches %s with %j', (url, operationId, pathParams) => {
    expect(matcher.match(request(`GET ${url}`))).toEqual({
      operationId,
      pathParams,
      path: expect.any(String),
    });
  });
});

import { inspect, routedDocument, routingTable } from '../../src/routing';
import { ParsedRequest } from '../../src/routing/runtime/request';
import { indexSelectors, selectedTargets } from '../../src/routing/runtime/selector-index';
import { content, get, matcherFor, open, parameter, reached, request, requiring } from './document';

const post = (operationId: string, requestBody: object, ...parameters: object[]): object => ({
  post: { operationId, requestBody, parameters },
});
const json = (properties: object): object => content('application/json', requiring(properties));
const constant = (name: string, value: unknown): object => parameter('query', name, { const: value });

describe('selectors', () => {
  test('the most specific overload wins, and a value beats presence', () => {
    const matcher = matcherFor({
      '/a': get('default'),
      '/a#query.x': get('x'),
      '/a#query.x==1 2': get('x is'),
      '/a#query.x&headers.Y': get('x and y'),
    });
    expect(['/a?y', '/a?x', '/a?x=1+2', '/a?x=0&x=1+2'].map((url) => reached(matcher, `GET ${url}`))).toEqual(
      ['default', 'x', 'x is', 'x'],
    );
    for (const headers of [{ y: '' }, { Y: ['1', '2'] }, new Headers({ y: '1' })])
      expect(reached(matcher, 'GET /a?x=1+2', { headers })).toBe('x and y');
  });

  test.each([
    [{ kind: 'cat' }, 'cat'],
    [{ kind: 2 }, 'two'],
    [{ kind: ['cat'] }, undefined],
    [Object.create({ kind: 'cat' }) as object, undefined],
    [' {"kind": "cat"}', 'cat'],
    ['{"kind": "cat"', undefined],
    ['a=b&kind=2', 'two'],
    [new URLSearchParams({ kind: 'cat' }), 'cat'],
    [null, undefined],
  ])('the body %p reaches %s', (body, expected) => {
    const matcher = matcherFor({
      '/a#Cat': post('cat', json({ kind: { const: 'cat' } })),
      '/a#Two': post('two', json({ kind: { enum: [2] } })),
    });
    expect(reached(matcher, 'POST /a', { body })).toBe(expected);
  });

  test('a constant that is not needed to tell overloads apart is not demanded', () => {
    const version = constant('Version', '1');
    const matcher = matcherFor({
      '/plain': get('plain', version),
      '/a#A': get('a', constant('Action', 'A'), version, constant('Type', 'ipsec')),
      '/a#B': get('b', constant('Action', 'B'), version),
      '/b': post('other', {}),
      '/b#Select': post(
        'select',
        content('text/xml', requiring({ language: { const: 'SQL' } })),
        constant('select', true),
      ),
    });
    expect(reached(matcher, 'GET /plain')).toBe('plain');
    expect(reached(matcher, 'GET /a?Action=A')).toBe('a');
    expect(reached(matcher, 'POST /b?select', { body: '<Select/>' })).toBe('select');
  });

  test.each(['rules', 'DeleteRules'])('a group of one, keyed #%s, keeps its selector', (fragment) => {
    const matcher = matcherFor({ [`/a#${fragment}`]: get('rules', constant('rules', true)) });
    expect([reached(matcher, 'GET /a?rules'), reached(matcher, 'GET /a')]).toEqual(['rules', undefined]);
  });

  test('a look-up reads only the overloads that the request names', () => {
    const keys = Array.from({ length: 500 }, (_, index) => [
      `/#query.v==1&query.Action==a${index}`,
      get(`a${index}`),
    ]);
    const [route] = routingTable(routedDocument(open(Object.fromEntries(keys)))).routes;
    const parsed = new ParsedRequest(request('GET /?v=1&Action=a321'));
    const asked: string[] = [];
    const value = parsed.value.bind(parsed);
    parsed.value = (field) => (asked.push(field.name), value(field));
    const found = selectedTargets(indexSelectors(route?.targets ?? []), parsed);
    expect(found).toMatchObject([{ operationId: 'a321' }]);
    expect(asked).toEqual(['Action', 'v']);
  });
});

describe('path schemas', () => {
  const schemas = {
    any: { type: 'string' },
    number: { type: 'number' },
    integer: { type: 'integer' },
    date: { type: 'string', format: 'date' },
    slug: { pattern: '^[a-z]+$' },
    named: { enum: ['latest', '0'] },
    either: { oneOf: [{ format: 'uuid' }, { format: 'email' }] },
  };
  const matcherOver = (...names: (keyof typeof schemas)[]) =>
    matcherFor(
      Object.fromEntries(
        names.map((name) => [`/{${name}}`, get(name, parameter('path', name, schemas[name]))]),
      ),
    );

  test.each([
    ['X!', 'any'],
    ['1.5', 'number'],
    ['-12', 'integer'],
    ['2024-01-31', 'date'],
    ['abc', 'slug'],
    ['latest', 'named'],
    ['0', 'named'],
    ['a@b.test', 'either'],
  ])('the narrowest that fits %s is %s', (value, expected) => {
    const matcher = matcherOver('any', 'number', 'integer', 'date', 'slug', 'named', 'either');
    expect(matcher.match(request(`GET /${value}`))).toMatchObject({
      operationId: expected,
      pathParams: { [expected]: value },
    });
  });

  test('a schema that all the overloads share is not checked', () => {
    const owner = parameter('path', 'owner', { format: 'uuid' });
    const matcher = matcherFor({
      '/{owner}/{id}': get('byId', owner, parameter('path', 'id', schemas.integer)),
      '/{owner}/{name}': get('byName', owner),
    });
    expect(reached(matcher, 'GET /me/1')).toBe('byId');
  });

  test('they select between overloads, and do not validate a lone operation', () => {
    expect(reached(matcherOver('integer', 'date'), 'GET /abc')).toBeUndefined();
    expect(reached(matcherOver('integer'), 'GET /abc')).toBe('integer');
  });
});

describe('media types', () => {
  const types = ['application/json', 'application/json; version=2', 'application/vnd.x.v3+json', 'image/*'];
  const matcher = matcherFor(
    Object.fromEntries(
      types.map((type, index) => [
        `/a#${index}`,
        {
          ...post(type, content(type)),
          get: { operationId: type, responses: { 200: content(type), 404: content('text/html') } },
        },
      ]),
    ),
  );

  test.each([
    ['Application/JSON; charset=utf-8', types[0]],
    ['application/json;version="2"', types[1]],
    ['application/json;version=9', types[0]],
    ['application/vnd.x.v3+json', types[2]],
    ['image/png', types[3]],
    ['application/vnd.x.v4+json', undefined],
    [undefined, types[0]],
  ])('Content-Type %s reaches %s', (type, expected) => {
    expect(reached(matcher, 'POST /a', { headers: { 'content-type': type } })).toBe(expected);
  });

  test.each([
    ['application/json;q=0.5, application/vnd.x.v3+json', types[2]],
    ['*/*, application/vnd.x.v3+json', types[2]],
    ['application/*, application/json;q=0', types[2]],
    ['application/json;version=2', types[1]],
    ['*/*', types[0]],
    ['text/html', undefined],
  ])('Accept %s reaches %s', (accept, expected) => {
    expect(reached(matcher, 'GET /a', { headers: { accept } })).toBe(expected);
  });

  test('they never outweigh a selector', () => {
    const acl = matcherFor({
      '/a': post('write', content('*/*')),
      '/a#query.acl': post('acl', content('text/xml')),
    });
    expect(reached(acl, 'POST /a?acl', { headers: { 'content-type': 'image/png' } })).toBe('acl');
  });
});

describe('ties', () => {
  test('required fields break a tie, and never turn a request away', () => {
    const matcher = matcherFor({
      '/a#Name': post('name', json({ name: { type: 'string' } })),
      '/a#Names': post('names', json({ name: { type: 'array' } })),
      '/a#Email': post('email', json({ email: {} })),
    });
    const bodies = [{ name: 'a' }, { name: [] }, { email: 'a' }, {}];
    expect(bodies.map((body) => reached(matcher, 'POST /a', { body }))).toEqual([
      'name',
      'names',
      'email',
      'name',
    ]);
  });

  test('a value that only one overload lists takes even an incomplete request there', () => {
    const version = (...values: string[]): object => parameter('header', 'version', { enum: values });
    const matcher = matcherFor({
      '/a#Old': post('old', json({ name: {} }), version('1', '2')),
      '/a#New': post('new', json({ title: {} }), version('3', '4')),
    });
    expect(reached(matcher, 'POST /a', { headers: { version: '4' }, body: { name: 'a' } })).toBe('new');
  });

  test('a deprecated overload loses, then a labelled one', () => {
    const matcher = matcherFor({
      '/a': { get: { operationId: 'old', deprecated: true } },
      '/a#deprecated!': get('older'),
      '/a#New': get('new'),
      '/b#Label': get('labelled'),
      '/b': get('default'),
    });
    expect([reached(matcher, 'GET /a'), reached(matcher, 'GET /b')]).toEqual(['new', 'default']);
  });
});

describe('Accept and the body', () => {
  const action = (name: string, responses: object, required: string[] = []): object => ({
    post: {
      operationId: name,
      requestBody: content('application/json', { required, properties: { action: { enum: [name] } } }),
      responses,
    },
  });
  const invoices = (voided: object) =>
    matcherFor({
      '/invoice#a': action('pay', { 200: content('application/json') }, ['amount']),
      '/invoice#b': action('void', voided, ['reason']),
    });

  test.each(['application/json', 'application/json, text/plain, */*', '*/*'])(
    '%s does not outweigh the body',
    (accept) => {
      const by = (voided: object, body: object) =>
        reached(invoices(voided), 'POST /invoice', { headers: { accept }, body });
      expect(by({ 204: {} }, { reason: 'dup' })).toBe('void');
      expect(by({ 204: {} }, { amount: 1 })).toBe('pay');
      expect(by({ 200: content('text/plain') }, { action: 'void' })).toBe('void');
    },
  );

  test('where nothing else decides, the type asked for beats no body', () => {
    const matcher = matcherFor({
      '/report': { get: { operationId: 'ping', responses: { 204: {} } } },
      '/report#a': { get: { operationId: 'csv', responses: { 200: content('text/csv') } } },
    });
    const by = (accept: string) => reached(matcher, 'GET /report', { headers: { accept } });
    expect(['text/csv', 'text/html', '*/*'].map(by)).toEqual(['csv', 'ping', 'ping']);
  });

  test('lists of values that overlap leave the version to Accept', () => {
    const version = (name: string, sizes: string[]): object => ({
      post: {
        operationId: name,
        requestBody: content('application/json', { properties: { size: { enum: sizes } } }),
        responses: { 200: content(`application/${name}+json`) },
      },
    });
    const matcher = matcherFor({ '/box#a': version('old', ['s']), '/box#b': version('new', ['s', 'l']) });
    expect(
      reached(matcher, 'POST /box', { headers: { accept: 'application/old+json' }, body: { size: 'l' } }),
    ).toBe('old');
  });
});

test.each([
  [{ method: 'GET', path: '/a' }, 'url'],
  [{ url: '/a' }, 'method'],
  [undefined, 'method'],
])('the request %j is refused for its %s', (given, field) => {
  expect(() => matcherFor({}).match(given as never)).toThrow(`the ${field} of a request must be a string`);
});

test('inspect names the servers where they tell overloads apart', () => {
  const paths = { '/a': get('one'), '/a#b': { ...get('two'), servers: [{ url: '/v2' }] } };
  const [group] = inspect(routedDocument(open(paths, { servers: [{ url: '/v1' }] }))).groups;
  expect(group?.overloads.map(({ selectedBy }) => selectedBy)).toEqual([['server /v1'], ['server /v2']]);
});

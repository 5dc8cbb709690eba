import { get, matcherFor, parameter, reached, request } from './document';

const paramsOf = (key: string, url: string, ...parameters: object[]): object | undefined =>
  matcherFor({ [key]: get('it', ...parameters) }).match(request(`GET ${url}`))?.pathParams;

describe('precedence', () => {
  const keys = ['/{all+}', '/{a}/b', '/a/{rest+}', '/a/{rest+}/z', '/a/{b}', '/a/{b}.json', '/a/b'];

  test.each([
    ['/a/b', '/a/b'],
    ['/a/c.json', '/a/{b}.json'],
    ['/a/c', '/a/{b}'],
    ['/a/c/z', '/a/{rest+}/z'],
    ['/a/c/d', '/a/{rest+}'],
    ['/x/b', '/{a}/b'],
    ['/x/y', '/{all+}'],
    ['/', undefined],
  ])('%s reaches %s, in any order of the keys', (url, expected) => {
    for (const order of [keys, keys.toReversed()])
      expect(reached(matcherFor(Object.fromEntries(order.map((key) => [key, get(key)]))), `GET ${url}`)).toBe(
        expected,
      );
  });

  test('a better path without the method or the selector gives way', () => {
    const matcher = matcherFor({
      '/a#query.x': get('literal'),
      '/{b}': { ...get('any'), put: { operationId: 'put' } },
    });
    expect(['GET /a?x', 'GET /a', 'PUT /a'].map((line) => reached(matcher, line))).toEqual([
      'literal',
      'any',
      'put',
    ]);
  });

  test('a named method beats any method', () => {
    const matcher = matcherFor({
      '/a': {
        'x-amazon-apigateway-any-method': { operationId: 'any' },
        query: { operationId: 'query' },
        additionalOperations: { PURGE: { operationId: 'purge' } },
      },
    });
    expect(['QUERY /a', 'purge /a', 'GET /a'].map((line) => reached(matcher, line))).toEqual([
      'query',
      'purge',
      'any',
    ]);
  });
});

describe('values', () => {
  test.each([
    ['/f/{a}', '/f/x%2Fy%20%C3%A9+%2541', { a: 'x/y é+%41' }],
    ['/f/{a}', '/f/x/', undefined],
    ['/f/{a}', '/f/', undefined],
    ['/f/{a}', '/f/%E0%A4', undefined],
    ['/f/{a}', '/f/100%', undefined],
    ['/é/{a}', '/%c3%a9/x?q#top', { a: 'x' }],
    ['/{a},{b}', '/x,y%2Cz', { a: 'x', b: 'y,z' }],
    ['/{a}F{b}', '/x%2Fy', undefined],
    ['/{name}.{ext}', '/a.tar.gz', { name: 'a.tar', ext: 'gz' }],
    ['/{a+}/-/{b+}:get', '/x/y/-/z/w:get', { a: 'x/y', b: 'z/w' }],
    ['/f{/a}{/b}{?c,d}', '/f', {}],
    ['/f{/a}{/b}{?c,d}', '/f/x?c=1', { a: 'x' }],
    ['/f{/a}{/b}{?c,d}', '/f/x/y', { a: 'x', b: 'y' }],
    ['/f/*', '/f/x/y', { '*': 'x/y' }],
  ])('%s takes %s as %j', (key, url, expected) => {
    expect(paramsOf(key, url)).toEqual(expected);
  });

  test('a parameter may be named __proto__', () => {
    expect(JSON.stringify(paramsOf('/{__proto__}', '/x'))).toBe('{"__proto__":"x"}');
  });

  test('many parameters cannot make a long path backtrack', () => {
    const key = `/${Array.from({ length: 20 }, (_, index) => `{p${index}+}`).join('/')}/end`;
    expect(paramsOf(key, '/a'.repeat(4000))).toBeUndefined();
  });
});

describe.each([
  ['/f/{p+}', []],
  ['/f/{p+}', [parameter('path', 'p+')]],
  ['/f/{+p}', []],
  ['/f{/p*}', []],
  ['/f/{p=**}', []],
  ['/f/{*p}', []],
  ['/f/{p:.*}', []],
  ['/f/{p}', [parameter('path', 'p', {}, { 'x-multi-segment': true })]],
])('multi-segment %s', (key, parameters) => {
  test('takes one segment or more, or as a wildcard none', () => {
    expect(paramsOf(key, '/f/a', ...parameters)).toEqual({ p: 'a' });
    expect(paramsOf(key, '/f/a/..b/c%20d/', ...parameters)).toEqual({ p: 'a/..b/c d/' });
    expect(paramsOf(key, '/f/', ...parameters)).toEqual(key === '/f/{p=**}' ? { p: '' } : undefined);
  });

  test.each(['..', 'a/../b', 'a/%2e%2E/b', 'a%2F..%2Fb', 'a/..%5Cb'])('refuses %s', (value) => {
    expect(paramsOf(key, `/f/${value}`, ...parameters)).toBeUndefined();
    expect(paramsOf(key, `https://example.com/f/${value}`, ...parameters)).toBeUndefined();
  });
});

test.each([
  ['/v1/{p=shelves/*/books/*}', []],
  ['/v1/{p+}', [parameter('path', 'p+', { pattern: '^shelves/[^/]+/books/[^/]+$' })]],
  ['/v1/{p}', [parameter('path', 'p', { pattern: 'shelves/[^/]+/books/[^/]+' })]],
  ['/v1/{p}', [parameter('path', 'p', { pattern: '^(shelves|racks)\\/[^\\/]+\\/books\\/[^\\/]+$' })]],
])('%s keeps to its fixed pattern', (key, parameters) => {
  expect(paramsOf(key, '/v1/shelves/1/books/2', ...parameters)).toEqual({ p: 'shelves/1/books/2' });
  expect(paramsOf(key, '/v1/shelves/1', ...parameters)).toBeUndefined();
  expect(paramsOf(key, '/v1/shelves/1/books/2/3', ...parameters)).toBeUndefined();
});

test('a pattern with a slash is not enough to span segments', () => {
  const arn = parameter('path', 'arn', { pattern: '^arn:.+/.+$' });
  expect(paramsOf('/{arn}', '/arn:a%2Fb', arn)).toEqual({ arn: 'arn:a/b' });
  expect(paramsOf('/{arn}', '/arn:a/b', arn)).toBeUndefined();
});

test('an operation without an id goes by its method and key', () => {
  const matcher = matcherFor({ '/f/{*p}#query.x': { get: {} } });
  expect(reached(matcher, 'GET /f/a?x')).toBe('GET /f/{p}#query.x');
});

test('too many optional segments are an error', () => {
  expect(() => matcherFor({ [`/f${'{/a}'.repeat(40)}`]: get('it') })).toThrow(
    /api.json:4:5 .* optional segments/,
  );
});

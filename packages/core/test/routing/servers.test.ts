import { get, matcherFor, reached } from './document';

const paths = { '/pets': get('pets'), '/': get('root') };

test.each<[object[], string, string | undefined]>([
  [[], 'http://anywhere.test/pets', 'pets'],
  [[{ url: 'https://API.test/v1/' }], 'HTTPS://user@api.TEST:443/v1/pets', 'pets'],
  [[{ url: 'https://api.test/v1' }], 'https://api.test/v1', 'root'],
  [[{ url: 'https://api.test/v1' }], '/pets', 'pets'],
  [[{ url: 'https://api.test/v1' }], '/v1/pets', undefined],
  [[{ url: 'https://api.test/v1' }], 'https://api.test/v12/pets', undefined],
  [[{ url: 'https://api.test/v1' }], 'http://api.test/v1/pets', undefined],
  [[{ url: 'https://api.test' }], 'https://api.test.example/pets', undefined],
  [[{ url: 'https://api.test' }], 'https://api.test:8443/pets', undefined],
  [[{ url: 'https://api.test' }, { url: 'https://api.test/v2' }], 'https://api.test/v2/pets', 'pets'],
  [[{ url: '/v1' }], 'http://anywhere.test:8080/v1/pets', 'pets'],
  [[{ url: './v1' }], 'http://anywhere.test/v1/pets', 'pets'],
  [[{ url: '//api.test' }], 'http://api.test/pets', 'pets'],
  [[{ url: 'https://{tenant}.test:{port}' }], 'https://acme.test/pets', 'pets'],
  [[{ url: 'https://{r}.test', variables: { r: { enum: ['eu', 'us'] } } }], 'https://us.test/pets', 'pets'],
  [
    [{ url: 'https://{r}.test', variables: { r: { enum: ['eu', 'us'] } } }],
    'https://cn.test/pets',
    undefined,
  ],
  [
    [{ url: 'https://api.test{base}', variables: { base: { default: '/a/B' } } }],
    'https://api.test/a/B/pets',
    'pets',
  ],
  [
    [{ url: '{root}/v1', variables: { root: { default: 'https://api.test' } } }],
    'http://b.test/v1/pets',
    'pets',
  ],
])('with %j, %s reaches %s', (servers, url, expected) => {
  expect(reached(matcherFor(paths, { servers }), `GET ${url}`)).toBe(expected);
});

test('Swagger 2.0 has a host, a base path and schemes', () => {
  const matcher = matcherFor(paths, {
    swagger: '2.0',
    host: 'api.test',
    basePath: '/v1',
    schemes: ['https'],
  });
  expect(reached(matcher, 'GET https://api.test/v1/pets')).toBe('pets');
  expect(reached(matcher, 'GET https://other.test/v1/pets')).toBeUndefined();
  expect(reached(matcherFor(paths, { swagger: '2.0' }), 'GET http://other.test/pets')).toBe('pets');
});

test('the servers of an overload replace those of the document', () => {
  const matcher = matcherFor(
    { '/f': get('api'), '/f#upload': { servers: [{ url: 'https://up.test' }], ...get('upload') } },
    { servers: [{ url: 'https://api.test' }] },
  );
  expect(reached(matcher, 'GET https://up.test/f')).toBe('upload');
  expect(reached(matcher, 'GET https://api.test/f')).toBe('api');
});

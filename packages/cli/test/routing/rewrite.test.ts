import { parse } from 'yaml';
import { convert, createMatcher } from '../../src';
import { examples } from './command';

const get = (operationId: string, ...names: string[]) => ({
  get: { operationId, parameters: names.map((name) => ({ name, in: 'path', required: true })) },
});

/** The operation that a server finds which knows only paths, with one segment for each parameter. */
function operationAt(document: string, method: string, url: string): string[] {
  const fits = (key: string): boolean =>
    new RegExp(`^${key.replace(/[.*+?^$()|]/g, '\\$&').replace(/\{.*?\}/g, '[^/]+')}(\\?|$)`).test(url);
  return Object.entries(parse(document).paths)
    .filter(([key]) => fits(key))
    .flatMap(([, item]) => item[method.toLowerCase()]?.operationId ?? []);
}

describe.each(examples)('$name', ({ name: file, text, requests }) => {
  const apart = convert(text, { file, for: 'openapi-backend', separate: true }).text;

  test('each request is rewritten to the key of its own operation', () => {
    const { match, rewrite } = createMatcher(apart, { file });
    for (const request of requests) {
      const [found, url] = [match(request), rewrite(request)];
      if (found) expect(operationAt(apart, request.method, url)).toContain(found.operationId);
      else expect(url).toBeUndefined();
    }
  });

  test('the source rewrites as the separate document does', () => {
    const [before, after] = [text, apart].map((each) => requests.map(createMatcher(each, { file }).rewrite));
    expect(before).toEqual(after);
  });
});

const { rewrite } = createMatcher(
  JSON.stringify({
    openapi: '3.1.0',
    servers: [{ url: 'https://example.com/v1' }],
    paths: {
      '/files/{path+}': get('read', 'path'),
      '/files/{path+}#query.stat': get('stat', 'path'),
      '/{a}/{b}/admin': get('open', 'a', 'b'),
      '/admin#query.drop': get('drop'),
      '/#query.ping': get('ping'),
    },
  }),
);

test.each([
  ['/files/a', '/files/a'],
  ['/files/a?stat&x=%20+', '/query_stat/../files/a?stat&x=%20+'],
  ['/files/a/b/c/d/e', '/files/a%2Fb%2Fc%2Fd%2Fe'],
  ['/files/a%20b/100%25', '/files/a%20b%2F100%25'],
  ['https://example.com/v1/admin?drop', '/query_drop/../admin?drop'],
  ['/?ping', '/query_ping/../?ping'],
  ['/admin', undefined],
])('%s is rewritten to %s', (url, rewritten) => expect(rewrite({ method: 'GET', url })).toBe(rewritten));

test.each(['/query_drop/../admin', '/query_drop/%2e%2e/admin', '/query_stat/../files/a'])(
  'the dot segment in %s selects no overload',
  (url) => expect(rewrite({ method: 'GET', url }) ?? '').not.toContain('/../'),
);

import { convert, join, split } from '../../src';
import { dataOf, operation } from '../api';
import { joinAndPick, version } from './joining';
import { operationsOf, urlsOf } from './meaning';

const service = (name, urls, paths = {}) =>
  version(
    name,
    { '/alive': { get: operation('alive', { summary: name }) }, ...paths },
    { servers: [urls].flat().map((url) => ({ url })) },
  );

const urlsIn = (text) =>
  operationsOf(dataOf(text))
    .map((each) => urlsOf(dataOf(text), each).join(' '))
    .sort();

/** Joins, checks that every operation keeps its URLs and every input comes back, and gives the keys. */
function keysOf(documents, options = {}) {
  const { text, data } = joinAndPick(documents, options);
  expect(urlsIn(text)).toEqual(documents.flatMap((each) => urlsIn(each.text)).sort());
  return Object.keys(data.paths).sort();
}

describe.each([{}, { to: 'discriminator' }, { for: 'any' }])(
  'with %j, base paths move into the keys',
  (options) => {
    test.each([
      ['on one host', 'https://x.example/api/loans', 'https://x.example/api/members'],
      ['on two hosts', 'https://a.example/loans', 'https://b.example/members'],
      ['of relative URLs', '/loans', '/members'],
      ['after a variable', 'https://{host}/{stage}/loans', 'https://{host}/{stage}/members'],
      [
        'of several servers',
        ['https://x.example/loans', '/test/loans'],
        ['https://x.example/members', '/test/members'],
      ],
      ['before a final slash', 'https://x.example/loans/', 'https://x.example/members'],
    ])('%s', (_, loans, members) => {
      expect(keysOf([service('a', loans), service('b', members)], options)).toEqual([
        '/loans/alive',
        '/members/alive',
      ]);
    });
  },
);

test('a base path that is a variable moves too', () => {
  const documents = ['loans', 'members'].map((name) =>
    version(
      name,
      { '/alive': { get: operation('alive') } },
      { servers: [{ url: 'https://x.example{base}', variables: { base: { default: `/${name}` } } }] },
    ),
  );
  const { servers, paths } = joinAndPick(documents).data;
  expect([servers, Object.keys(paths)]).toEqual([
    [{ url: 'https://x.example' }],
    ['/loans/alive', '/members/alive'],
  ]);
});

test('a service at the root keeps its keys, and one that collides with none moves with the others', () => {
  const books = version('c', { '/new': { get: operation('new') } }, { servers: [{ url: '/books' }] });
  expect(keysOf([service('a', '/'), service('b', '/loans'), books])).toEqual([
    '/alive',
    '/books/new',
    '/loans/alive',
  ]);
});

test('services with no key in common keep their keys', () => {
  const documents = ['a', 'b'].map((name) =>
    version(name, { [`/${name}`]: { get: operation(name) } }, { servers: [{ url: `/of-${name}` }] }),
  );
  expect(keysOf(documents)).toEqual(['/a', '/b']);
});

test('versions in base paths stay overloads, unless a merge would mix their servers', () => {
  const documents = [1, 2].map((number) => service(`${number}`, `https://x.example/shop/v${number}`));
  expect(keysOf(documents)).toEqual(['/alive#v1', '/alive#v2']);
  expect(keysOf(documents, { for: 'any' })).toEqual(['/v1/alive', '/v2/alive']);
});

test('a path with servers of its own keeps its key, and links follow the others', () => {
  const links = { alive: { operationRef: '#/paths/~1alive/get' } };
  const files = {
    get: operation('list', { responses: { 200: { description: 'Done', links } } }),
    put: operation('upload', { servers: [{ url: 'https://files.example' }] }),
  };
  const documents = [service('a', '/loans', { '/files': files }), service('b', '/members')];
  expect(keysOf(documents)).toEqual(['/files', '/loans/alive', '/members/alive']);
  expect(join(documents).text).toContain('#/paths/~1loans~1alive/get');
});

test('an operation that is added by hand keeps its URL in a pick', () => {
  const data = dataOf(
    join([service('a', 'https://x.example/loans'), service('b', 'https://x.example/members')]).text,
  );
  data.paths['/status'] = { get: operation('status') };
  expect(urlsIn(convert(JSON.stringify(data), { pick: 'a' }).text)).toEqual([
    'https://x.example/loans/alive',
    'https://x.example/status',
  ]);
});

test('comments follow the keys, and the bytes come back', () => {
  const documents = ['a', 'b'].map((name) => ({
    text: service(name, `/${name}`).text.replace('  /alive:', `  # Of ${name}\n  /alive:`),
  }));
  const { text } = join(documents);
  expect(text).toContain('  # Of a\n  /a/alive:');
  expect(split(text).map((each) => each.text)).toEqual(documents.map((each) => each.text));
});

test('merging services that only their hosts tell apart is a warning', () => {
  const documents = [service('a', 'https://a.example'), service('b', 'https://b.example')];
  const warnings = (options) =>
    join(documents, options).diagnostics.filter(({ code }) => code === 'services-merged').length;
  expect([{}, { for: 'any', separate: true }, { for: 'any' }, { to: 'discriminator' }].map(warnings)).toEqual(
    [0, 0, 1, 1],
  );
});

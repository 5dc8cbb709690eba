import { convert } from '../../src';
import { api, inPath, operation, query, thereAndBack } from '../api';

const MERGE = { to: 'discriminator' };
const taking = (id, name, rest = {}) =>
  operation(id, { ...rest, parameters: [inPath(name), ...(rest.parameters ?? [])] });
const linking = (link) => ({ responses: { 200: { description: 'Done', links: { next: link } } } });
const linkOf = (found) => found.responses[200].links.next;

/** Two overloads, the second of which calls the path parameter `name`. */
const jobs = (first, second, rest = {}) =>
  api(
    {
      '/jobs/{id}#a': { post: taking('a', 'id', first) },
      '/jobs/{name}#b': { post: taking('b', 'name', second) },
    },
    rest,
  );

test('a rename is reported, also of a method that has no overloads', () => {
  const { groups } = convert(
    api({
      '/jobs/{id}': { post: taking('a', 'id') },
      '/jobs/{id}#b': { post: taking('b', 'id') },
      '/jobs/{name}': { delete: taking('drop', 'name') },
    }),
    MERGE,
  );
  expect(groups.map(({ method, renamed }) => [method, renamed])).toEqual([
    ['POST', undefined],
    ['DELETE', [{ from: 'name', to: 'id' }]],
  ]);
});

test('expressions in links, callback URLs and gateway mappings follow', () => {
  const { data } = thereAndBack(
    jobs(
      {},
      {
        ...linking({ operationId: 'b', parameters: { name: '$request.path.name' } }),
        callbacks: { done: { 'https://hook.example/{$request.path.name}': { post: operation('onDone') } } },
        'x-amazon-apigateway-integration': { uri: 'https://backend.example/{name}' },
      },
    ),
    MERGE,
  );
  const { post } = data.paths['/jobs/{id}'];
  expect(linkOf(post).parameters).toEqual({ id: '$request.path.id' });
  expect(Object.keys(post.callbacks.done)).toEqual(['https://hook.example/{$request.path.id}']);
  expect(post['x-overloads'][1].operation['x-amazon-apigateway-integration'].uri).toMatch(/\{id\}$/);
});

test.each([
  'method.request.path.NAME',
  '/jobs/${request.path.NAME}/log',
  '$util.escapeJavaScript($method.request.path.NAME)',
  "$input.params('NAME')",
  '$input.params().path.NAME',
  "$input.params().path.get('NAME')",
])('a gateway reads the new name in %s', (form) => {
  const KEY = 'x-amazon-apigateway-integration';
  const reading = (name) => ({ [KEY]: { requestTemplates: { 'text/plain': form.replace('NAME', name) } } });
  const { data } = thereAndBack(jobs(reading('id'), reading('name')), MERGE);
  expect(data.paths['/jobs/{id}'].post).toMatchObject(reading('id'));
});

test('names that change places are followed', () => {
  const both = (id, rest = {}) => ({ post: taking(id, 'p', { ...rest, parameters: [inPath('q')] }) });
  const link = linking({ operationId: 'b', parameters: { p: '$request.path.q', 'path.q': 'one' } });
  const { data } = thereAndBack(api({ '/{p}/{q}#a': both('a'), '/{q}/{p}#b': both('b', link) }), MERGE);
  expect(linkOf(data.paths['/{p}/{q}'].post).parameters).toEqual({ q: '$request.path.p', 'path.p': 'one' });
});

test.each([
  ['b', 'name', 'path.id'],
  ['b', 'path.name', 'path.id'],
  ['b', 'id', 'query.id'],
  ['a', 'id', 'path.id'],
])('a link to %s that sets %s says %s once two parameters have the name', (operationId, before, after) => {
  const text = jobs(linking({ operationId, parameters: { [before]: 'one' } }), { parameters: [query('id')] });
  expect(linkOf(thereAndBack(text, MERGE).data.paths['/jobs/{id}'].post).parameters).toEqual({
    [after]: 'one',
  });
});

test('a shared link is copied, and a shared callback that cannot be is named', () => {
  const components = {
    links: { Next: { operationId: 'b', parameters: { name: '$request.path.name' } } },
    callbacks: { Done: { '{$request.path.name}': { post: operation('onDone') } } },
  };
  const second = {
    ...linking({ $ref: '#/components/links/Next' }),
    callbacks: { done: { $ref: '#/components/callbacks/Done' } },
    parameters: [query('id')],
  };
  const { data, diagnostics } = thereAndBack(jobs({}, second, { components }), MERGE);
  expect(linkOf(data.paths['/jobs/{id}'].post).parameters).toEqual({ 'path.id': '$request.path.id' });
  expect(data.components.links.Next.parameters).toEqual({ 'path.id': '$request.path.name' });
  expect(diagnostics.find(({ code }) => code === 'rename-not-followed').cause).toContain(
    'name, which is now id',
  );
});

test('a link does not fail over a parameter that is a $ref to what has moved', () => {
  const second = { parameters: [{ $ref: '#/paths/~1jobs~1%7Bid%7D%23a/post/parameters/1' }] };
  const first = { ...linking({ operationId: 'b', parameters: { q: 'one' } }), parameters: [query('q')] };
  const { data } = thereAndBack(jobs(first, second), MERGE);
  expect(linkOf(data.paths['/jobs/{id}'].post).parameters).toEqual({ q: 'one' });
});

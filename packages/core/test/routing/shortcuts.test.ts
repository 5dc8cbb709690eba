// The router skips most of the work on most requests. That must never change an answer.
import fc from 'fast-check';
import { routedDocument, routingTable } from '../../src/routing';
import { Form } from '../../src/routing/runtime/form';
import { matchPath, stepsOf } from '../../src/routing/runtime/path';
import { addRoute, indexRoute, newBranch, routesFor, slotValues } from '../../src/routing/runtime/route-tree';
import { segmentsOf } from '../../src/routing/runtime/segments';
import { get, matcherFor, open } from './document';

const joined = (separator: string, maxLength: number, ...words: string[]) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength }).map((list) => list.join(separator));

test('the tree finds the routes and values that trying every template does', () => {
  const key = joined('/', 3, 'a', 'b', '', 'a*b', '{p}', '{p}', '{p}.x', '{q+}', '{q+}', '{r=a/*}');
  const path = joined('/', 5, 'a', 'a', 'b', '', 'a*b', 'c.x', '..', 'a%2F..');
  let fits = 0;
  const agree = fc.property(fc.array(key), fc.array(path, { minLength: 20 }), (keys, paths) => {
    const document = open(Object.fromEntries(keys.map((each) => [`/${each}`, get(each)])));
    const { routes } = routingTable(routedDocument(document));
    const root = newBranch();
    routes.forEach((route, rank) => addRoute(root, indexRoute(route, rank)));
    for (const sent of paths.map((each) => `/${each}`)) {
      const segments = segmentsOf(sent);
      const quick = routesFor(root, segments).map((each) => [each.rank, slotValues(each, sent, segments)]);
      const slow = routes.map(({ template }, rank) => [rank, matchPath(template, stepsOf(template), sent)]);
      const expected = slow.filter(([, values]) => values);
      expect(quick.filter(([, values]) => values)).toEqual(expected);
      fits += expected.length;
    }
  });
  fc.assert(agree, { seed: 1, numRuns: 150 });
  expect(fits).toBeGreaterThan(1000);
});

test('a form gives what URLSearchParams does, in whatever order it is asked', () => {
  const text = joined('', 12, 'a', 'b', '%61', '+', '=', '&', '&', '%26', '%C3%A9');
  const names = fc.array(fc.constantFrom('a', 'b', 'ab', ' ', '&', 'é'));
  const agree = fc.property(text, names, (query, asked) => {
    const [form, reference] = [new Form(query), new URLSearchParams(query)];
    expect(asked.map((name) => form.get(name) ?? null)).toEqual(asked.map((name) => reference.get(name)));
  });
  fc.assert(agree, { seed: 1, numRuns: 1000 });
});

test.each([
  ['/plain?x=1', 'plain', []],
  ['/query?x=1', 'query', []],
  ['/nowhere', undefined, []],
  ['/header', 'header', ['headers']],
  ['/body', 'body', ['body', 'headers']],
])('%s reads no more of the request than it needs', (url, operationId, expected) => {
  const matcher = matcherFor({
    '/plain': { post: { operationId: 'plain' } },
    '/query#query.x': { post: { operationId: 'query' } },
    '/header#headers.x': { post: { operationId: 'header' } },
    '/body#body.x': { post: { operationId: 'body' } },
  });
  const read = new Set<string | symbol>();
  const request = new Proxy(
    { method: 'POST', url, headers: { x: '1' }, body: '{"x": 1}' },
    { get: (target, key) => (read.add(key), Reflect.get(target, key)) },
  );
  expect(matcher.match(request)?.operationId).toBe(operationId);
  expect(['body', 'headers'].filter((part) => read.has(part))).toEqual(expected);
});

import { documentOf } from './documents';
import { migrate } from './migrate';

const documentWith = (key: string, name: string): string =>
  documentOf(
    `'${key}': { get: { operationId: read, parameters: [{ name: ${name}, in: path, required: true, schema: { type: string } }], responses: { 200: { description: OK } } } }`,
  );

const call = (key: string, path: string): string => `client.GET('${key}', { params: { path: { ${path} } } })`;

test.each([
  ['x-multi-segment', '/files/{key}', []],
  ['star', '/files/{*key}', ['1:12 unfilled-parameter']],
])('a greedy parameter is spelled for %s', (to, key, warnings) =>
  expect(
    migrate(documentWith('/files/{key+}', 'key+'), call('/files/{key+}', "'key+': key"), to),
  ).toMatchObject({
    code: call(key, 'key'),
    warnings,
  }),
);

test('a path that gets other segments is left and listed', () => {
  const key = '/v1/{name=shelves/*/books/*}';
  const code = call(key, 'name');
  expect(migrate(documentWith(key, 'name'), code, 'expanded')).toMatchObject({
    code,
    warnings: ['1:12 undecided-call'],
  });
});

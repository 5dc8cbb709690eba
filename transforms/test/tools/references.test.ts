import { api, only, operation, query, ref } from '../api';
import { giving, listOf, object, shape, TEXT } from './judge';

/** A reference into what a shape moves still means what it meant. */

const FIELDS = { name: 'X-Fields', in: 'header', schema: listOf('integer') };
const SEND = '#/paths/~1things%23Send/post';

const documentWith = (other, rest?) =>
  api(
    {
      '/things#Send': {
        post: operation('send', {
          parameters: [query('Action', only('Send')), query('Ids', listOf('string')), FIELDS],
          ...(rest && giving(ref('Pet'))),
        }),
      },
      '/things#Receive': { post: operation('receive', { parameters: [query('Action', only('Receive'))] }) },
      '/other': { get: operation('other', other) },
    },
    rest,
  );

const targetOf = (data, { $ref }) =>
  $ref
    .split('/')
    .slice(1)
    .reduce((holder, step) => holder?.[decodeURIComponent(step).replaceAll('~1', '/')], data);

const responseOf = (data) => data.paths['/other'].get.responses[200].content['application/json'].schema;

test('a parameter that comes later in its list', () => {
  const { data } = shape('flat-nested', documentWith({ parameters: [{ $ref: `${SEND}/parameters/2` }] }));
  expect(targetOf(data, data.paths['/other'].get.parameters[0])).toEqual(FIELDS);
});

test.each([
  ['schema', FIELDS.schema],
  ['schema/items', FIELDS.schema.items],
])('the %s of what is wrapped, after its parameter has moved', (place, expected) => {
  const text = documentWith(giving({ $ref: `${SEND}/parameters/2/${place}` }));
  const { data } = shape(['flat-nested', 'header-as-text'], text);
  expect(targetOf(data, responseOf(data))).toEqual(expected);
  // Tools follow a `$ref` in a record too.
  expect(JSON.stringify(data.paths['/other'].get['x-overload-shapes'])).not.toContain('"$ref"');
});

test('a branch of a oneOf that became an anyOf', () => {
  const Pet = { oneOf: [object({ kind: TEXT }), object({})], discriminator: { propertyName: 'kind' } };
  const text = documentWith(giving(ref('Pet/oneOf/0')), { components: { schemas: { Pet } } });
  const { data } = shape('bare-one-of', text);
  expect(targetOf(data, responseOf(data))).toEqual(Pet.oneOf[0]);
});

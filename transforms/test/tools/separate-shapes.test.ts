import { convert } from '../../src';
import { api, dataOf, only, operation, query, ref } from '../api';
import { compile, group, listOf, object, taking, TEXT } from './judge';

/** Converts to a tool's separate form. Checks that a second run changes nothing, and that `undo` is exact. */
function separate(text, tool) {
  const options = { for: tool, separate: true };
  const result = convert(text, options).text;
  expect(convert(result, options).text).toBe(result);
  expect(convert(result, { undo: true }).text).toBe(text);
  const data = dataOf(result);
  const operations = Object.values(data.paths).flatMap((item) => Object.values(item));
  return { data, named: (id) => operations.find(({ operationId }) => operationId === id) };
}

test("a server's shapes reach each overload, the default one too, and no other operation", () => {
  const fields = { name: 'X-Fields', in: 'header', schema: listOf('string') };
  const flag = { ...query('acl', { type: 'boolean' }), allowEmptyValue: true };
  const text = api({
    '/box': { get: operation('getBox', { parameters: [fields] }) },
    '/box#acl': { get: operation('getAcl', { parameters: [flag, fields] }) },
    '/other': { get: operation('other', { parameters: [fields] }) },
  });
  const { data, named } = separate(text, 'express-openapi-validator');
  const styles = ['getBox', 'getAcl', 'other'].map((id) => named(id).parameters.at(-1).style);
  expect(styles).toEqual(['simple', 'simple', undefined]);
  expect(compile(data, named('getAcl').parameters[0].schema)('')).toBe(true);
});

describe('stated-tag', () => {
  const Change = object({ kind: TEXT });
  const bodyOf = ({ requestBody }) => requestBody.content['application/json'].schema;
  const changes = (add, remove, schemas?, rest?) =>
    group(
      { 'kind=add': { operationId: 'add', ...add }, 'kind=remove': { operationId: 'remove', ...remove } },
      schemas,
      rest,
    );

  test('requires the tag that only the key gave, and leaves the shared schema', () => {
    const { data, named } = separate(
      changes(taking(ref('Change')), taking(ref('Change')), { Change }),
      'orval',
    );
    const allows = compile(data, bodyOf(named('remove')));
    expect([{ kind: 'remove' }, { kind: 'add' }, {}].map((value) => allows(value))).toEqual([
      true,
      false,
      false,
    ]);
    expect(data.components.schemas.Change).toEqual(Change);
  });

  test('leaves a body that requires its tag already', () => {
    const Addition = object({ kind: only('add') }, { required: ['kind'] });
    expect(bodyOf(separate(changes(taking(Addition), taking(Change)), 'orval').named('add'))).toEqual(
      Addition,
    );
  });

  test('reaches the body parameter of Swagger 2.0', () => {
    const sending = { parameters: [{ name: 'body', in: 'body', required: true, schema: Change }] };
    const { named } = separate(
      changes(sending, { ...structuredClone(sending) }, undefined, { swagger: '2.0' }),
      'orval',
    );
    expect(named('add').parameters[0].schema.allOf).toEqual([
      Change,
      object({ kind: only('add') }, { required: ['kind'] }),
    ]);
  });
});

import type { Choices } from '../choices';
import type { Draft } from './draft';
import { documentWith, newDraft } from './overloads';
import { parameter } from './parameters';
import { links, pointInto, referringFields } from './referrers';
import { objectSchema, placed, tagSchema } from './schemas';
import { beside, inherited, listed } from './unions';

/** Ordinary operations, with a union, several media types or a field to split by. */

const VALUES = ['add', 'put', 'drop'];

const JSON_TYPE = 'application/json';

/** A union with a constant tag or with none. It may also have a scalar, `null` or another union among its members. */
function undeclared(d: Draft) {
  const isTagged = d.c.once(2);
  const member = (value) =>
    placed(d, objectSchema(d, isTagged ? tagSchema(d, [value], false) : undefined, !d.c.once(4)));
  const others = d.pick(
    () => [],
    () => [],
    () => [{ type: 'string' }],
    () => [{ anyOf: [member('put'), { type: 'array', items: {} }] }],
    d.version >= 3.1 && (() => [{ type: 'null' }]),
  );
  const union = { [d.c.of(['anyOf', 'oneOf'])]: [member('add'), member('drop'), ...others], ...beside(d) };
  return d.pick(
    () => union,
    () => d.shared('schemas', union),
    () => ({ allOf: [objectSchema(d), d.sometimesShared('schemas', union)] }),
  );
}

/** The schema of a field that lists its values, in the ways that generators write one. */
function fieldSchema(d: Draft, isParameter) {
  const own = d.c.of([
    { type: 'string', enum: VALUES },
    { type: 'string', enum: VALUES, default: 'put' },
    { type: 'boolean' },
    { type: 'boolean', default: true },
    { type: 'integer', enum: [0, 7] },
  ]);
  if (d.isSwagger) return isParameter ? own : placed(d, own);
  return d.pick(
    () => own,
    () => placed(d, own),
    () => ({ anyOf: [placed(d, own), { type: 'string' }] }),
    d.version < 3.1 && (() => ({ ...own, nullable: true, ...(own.enum && { enum: [...own.enum, null] }) })),
    d.version >= 3.1 && (() => ({ anyOf: [placed(d, own), { type: 'null' }] })),
  );
}

function bodySchema(d: Draft, by) {
  if (by.includes('union')) {
    const sets = [d.c.of([['add'], ['add', 'put']]), ['drop']];
    return d.isSwagger ? inherited(d, sets) : d.c.once(3) ? listed(d, sets) : undeclared(d);
  }
  const object = placed(d, objectSchema(d, fieldSchema(d, false), d.c.once(2)));
  return d.version >= 3.1 && d.c.once(6) ? { anyOf: [object, { type: 'null' }] } : object;
}

function field(d: Draft, name, place) {
  const schema = fieldSchema(d, true);
  const required = (place === 'path' || d.c.once(3)) && { required: true };
  return d.sometimesShared('parameters', {
    name,
    in: place,
    ...required,
    ...(d.isSwagger ? schema : { schema }),
  });
}

const mediaTypes = (d: Draft, isWanted) =>
  isWanted || d.c.once(4)
    ? [d.c.of([JSON_TYPE, 'text/plain']), 'application/xml', ...d.c.some(['multipart/mixed', '*/*'], 3)]
    : [JSON_TYPE];

function contentOf(d: Draft, types, makeSchema) {
  const schema = makeSchema();
  const isRepeatable = !/"\$(?:anchor|id)"/.test(JSON.stringify(schema));
  const schemaAt = (index) => (index === 0 || (isRepeatable && d.c.once(2)) ? schema : objectSchema(d));
  return Object.fromEntries(
    types.map((type, index) => [type, d.sometimesShared('mediaTypes', { schema: schemaAt(index) })]),
  );
}

function responses(d: Draft, produces, self) {
  const tagged = (value) => d.shared('schemas', objectSchema(d, tagSchema(d, [value], false)));
  const schema = () =>
    d.isSwagger || d.c.once(2)
      ? objectSchema(d)
      : { anyOf: [tagged('add'), tagged('drop'), objectSchema(d)] };
  const fields = d.isSwagger ? { schema: schema() } : { content: contentOf(d, produces, schema) };
  const linking = !d.isSwagger && d.c.once(6) && { links: links(d, self, [self]) };
  return {
    200: d.sometimesShared('responses', { description: 'Done', ...fields, ...linking }),
    ...(d.c.once(3) && { 204: { description: 'Nothing' } }),
    404: { description: 'Gone' },
  };
}

const CRITERIA = [
  'union',
  'body.kind',
  'union',
  'query.do',
  'header.x-do',
  'path.id',
  'content-type',
  'accept',
];

/** Returns a document whose `POST` can be split, and what to split it by. */
export function ordinaryDocument(c: Choices) {
  const d = newDraft(c);
  const by = [...new Set([c.of(CRITERIA), ...(c.once(4) ? [c.of(CRITERIA)] : [])])];
  const self = { key: '/things/{id}', id: 'change', variables: ['id'], queryNames: [] };
  const parameters = [
    by.includes('path.id') ? field(d, 'id', 'path') : parameter(d, 'id', 'path'),
    ...(by.includes('query.do') ? [field(d, 'do', 'query')] : []),
    ...(by.includes('header.x-do') ? [field(d, 'X-Do', 'header')] : []),
  ];
  const [consumes, produces] = ['content-type', 'accept'].map((each) => mediaTypes(d, by.includes(each)));
  const required = c.once(2) && { required: true };
  const body = () => ({ ...required, content: contentOf(d, consumes, () => bodySchema(d, by)) });
  const areInherited = c.once(3);
  const post = {
    operationId: 'change',
    ...(d.isSwagger && { consumes, produces }),
    parameters: [
      ...(areInherited ? [] : parameters),
      ...(d.isSwagger ? [{ name: 'body', in: 'body', ...required, schema: bodySchema(d, by) }] : []),
    ],
    ...(!d.isSwagger && { requestBody: d.sometimesShared('requestBodies', body()) }),
    responses: responses(d, produces, self),
    ...referringFields(d, self),
  };
  const get = { parameters: [parameter(d, 'id', 'path')], responses: { 200: { description: 'It' } } };
  const operations = c.of([{ post }, { get, post }, { post, get }]);
  const paths = { [self.key]: { ...(areInherited && { parameters }), ...operations } };
  if (c.once(8) && !/"\$(?:anchor|id)"/.test(JSON.stringify(paths))) pointInto(d, paths);
  return { document: documentWith(d, paths), by };
}

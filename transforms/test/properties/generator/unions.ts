import type { Choices } from '../choices';
import type { Draft } from './draft';
import { documentWith, newDraft } from './overloads';
import { referringFields } from './referrers';
import { parameter } from './parameters';
import { objectSchema, placed, tagSchema } from './schemas';

/** Unions as people and their generators write them, with no record. */

/** What people write beside `oneOf`, and which holds for every branch. */
export const beside = (d: Draft) =>
  d.pick(
    () => ({}),
    () => ({ type: 'object', required: ['size'] }),
    () => ({ properties: { note: { type: 'string' } } }),
    () => ({ properties: { kind: {}, size: {} }, additionalProperties: false }),
    () => ({ allOf: [{ required: ['note'] }] }),
    d.version >= 3.1 && (() => ({ unevaluatedProperties: false })),
    d.version >= 3.1 && (() => ({ properties: { other: {} }, unevaluatedProperties: { type: 'string' } })),
    d.version >= 3.1 && (() => ({ $anchor: 'union', maxProperties: 2 })),
  );

export function listed(d: Draft, sets) {
  const branches = sets.map((values) => d.shared('schemas', objectSchema(d, tagSchema(d, values, false))));
  const mapping = Object.fromEntries(
    sets.flatMap((values, index) => values.map((value) => [value, branches[index].$ref])),
  );
  const discriminator = { propertyName: 'kind', mapping };
  return d.sometimesShared('schemas', {
    [d.c.of(['oneOf', 'anyOf'])]: branches,
    discriminator,
    ...beside(d),
  });
}

/** Swagger 2.0 has a parent, and a child for each value. */
export function inherited(d: Draft, sets) {
  const properties = { kind: { type: 'string', enum: sets.flat() } };
  const parent = d.shared('schemas', {
    type: 'object',
    discriminator: 'kind',
    required: ['kind'],
    properties,
  });
  for (const value of sets.flat())
    d.shared('schemas', { 'x-discriminator-value': value, allOf: [parent, objectSchema(d)] });
  return parent;
}

/** A document with one operation, whose body is a union with a discriminator, and the values of its tag. */
export function unionDocument(c: Choices) {
  const d = newDraft(c);
  const sets = [c.of([['add'], ['add', 'put']]), ['drop']];
  const id = parameter(d, 'id', 'path');
  const answer = { 'application/json': { schema: placed(d, objectSchema(d)) } };
  const post = {
    operationId: 'change',
    parameters: [id, ...(d.isSwagger ? [{ name: 'body', in: 'body', schema: inherited(d, sets) }] : [])],
    ...(!d.isSwagger && { requestBody: { content: { 'application/json': { schema: listed(d, sets) } } } }),
    responses: { 200: { description: 'Done', ...(!d.isSwagger && { content: answer }) } },
    ...referringFields(d, { variables: ['id'], queryNames: [] }),
  };
  return { document: documentWith(d, { '/things/{id}': { post } }), values: sets.flat() };
}

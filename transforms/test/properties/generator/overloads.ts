import type { Choices } from '../choices';
import { bodyFields, responses } from './content';
import { Draft } from './draft';
import { parameter, parameters, wholeQuery } from './parameters';
import { integration, links, pointInto, referringFields, SELF } from './referrers';
import { anySchema, objectSchema, placed, tagSchema } from './schemas';
import { flagParameter, selection, tagParameter } from './selection';

/** Documents with one group of overloads, in every version of OpenAPI, with what selects each overload. */

const ONE_VARIABLE = [['id'], ['id'], ['id'], ['key'], ['limit']];
const TWO_VARIABLES = [
  ['id', 'sub'],
  ['sub', 'id'],
  ['key', 'sub'],
];

const pathOf = (variables) => `/things/${variables.map((name) => `{${name}}`).join('/')}`;

/** The label of an overload, the parameters that select it, and what its requests therefore have. */
function selecting(d: Draft, by, index, hasQuery) {
  const values = by.values[index];
  if (by.hasDefault && index === 0) return { label: undefined, selector: {}, declared: [] };
  if (!by.place && by.isStated && hasQuery) {
    const label = `flag${index}`;
    return {
      label,
      selector: { slot: `query ${label}`, values: [true] },
      declared: [flagParameter(d, label)],
    };
  }
  const isDeclared = !by.isStated || typeof values[0] !== 'string' || !d.c.once(4);
  const hasParameter = isDeclared && (by.place === 'header' || (by.place === 'query' && hasQuery));
  const stated = `${by.place === 'header' ? 'headers' : by.place}.${by.name}==${values[0]}`;
  return {
    label: by.place && by.isStated ? stated : `Label${index}`,
    selector: by.place && !by.isReadOnly ? { slot: `${by.place} ${by.name}`, values } : {},
    declared: hasParameter ? [tagParameter(d, by, values)] : [],
  };
}

/** The key and the parameters of an overload, which the others may refer to. */
function outline(d: Draft, by, index, { hasWholeQuery, inherited, templates }) {
  const variables = d.c.of(templates);
  const hasQuery = !hasWholeQuery || d.c.once(4) || (by.place === 'query' && !by.isStated);
  const { label, selector, declared } = selecting(d, by, index, hasQuery);
  const own = [...declared, ...(hasQuery ? [] : [wholeQuery(d)]), ...parameters(d, 2, hasQuery)];
  const onItem = inherited ?? parameters(d, 8, !hasWholeQuery);
  const inPath = variables.map((name) => parameter(d, name, 'path'));
  const isOnItem = d.c.once(2);
  const resolved = (node) => (node.$ref ? d.components.parameters[node.$ref.split('/').at(-1)] : node);
  return {
    id: `op${index}`,
    key: pathOf(variables) + (label ? `#${label}` : ''),
    label,
    variables,
    selector,
    values: by.values[index],
    itemParameters: isOnItem ? [...inPath, ...onItem] : onItem,
    ownParameters: isOnItem ? own : [...inPath, ...own],
    queryNames: own.map(resolved).flatMap((each) => (each.in === 'query' ? each.name : [])),
  };
}

function taggedSchema(d: Draft, by, { values }) {
  const mayOmitTag = by.isStated && typeof values[0] === 'string';
  if (mayOmitTag && d.c.once(6)) return { type: 'object', properties: { size: { type: 'integer' } } };
  const tag = () =>
    placed(d, { ...tagSchema(d, values, by.isStated), ...(by.isReadOnly && { readOnly: true }) });
  const object = () => objectSchema(d, tag(), !by.isStated || !d.c.once(3));
  return !d.isSwagger && d.c.once(8) ? { anyOf: [object(), object()] } : object();
}

const servers = (d: Draft) => !d.isSwagger && d.c.once(8) && { servers: [{ url: d.c.of(['/one', '/two']) }] };

const swaggerLists = (d: Draft, times) => ({
  ...(d.c.once(times) && { produces: d.c.of([['application/json'], ['application/xml'], []]) }),
  ...(d.c.once(2 * times) && { schemes: [d.c.of(['https', 'http'])] }),
});

function operation(d: Draft, by, self, all) {
  const isTagged = by.place === 'body' && self.label !== undefined;
  const schemaOf = () => (isTagged ? taggedSchema(d, by, self) : anySchema(d));
  const body = isTagged || !d.c.once(4) ? bodyFields(d, schemaOf, isTagged) : {};
  return {
    operationId: self.id,
    ...(d.c.once(6) && { tags: [d.c.of(['One', 'Two'])] }),
    ...(d.c.once(6) && { deprecated: true }),
    ...(d.c.once(6) && { security: d.c.of([[], [{ key: [] }], [{ key: [], token: [] }]]) }),
    ...servers(d),
    ...(d.isSwagger && swaggerLists(d, 2)),
    ...body,
    parameters: [...self.ownParameters, ...(body.parameters ?? [])],
    responses: responses(d, all.indexOf(self), () => links(d, self, all)),
    ...referringFields(d, self),
    ...d.extension(),
  };
}

export function documentWith(d: Draft, paths) {
  return {
    ...(d.isSwagger ? { swagger: '2.0', ...swaggerLists(d, 3) } : { openapi: `${d.version.toFixed(1)}.0` }),
    ...(d.isSwagger && d.c.once(3) && { consumes: ['application/json'] }),
    ...(d.version >= 3.2 && { $self: SELF }),
    info: { title: 'Generated', version: '1' },
    ...servers(d),
    ...(d.c.once(4) && { security: [{ token: [] }] }),
    paths,
    ...d.sections,
  };
}

export const newDraft = (c: Choices) => new Draft(c, c.of([3, 3.1, 3.2, 2]));

/** An operation of another method on the same path, which has to go on allowing what it did. */
const neighbour = (d: Draft, beside) => ({
  operationId: 'read',
  parameters: beside.variables.map((name) => parameter(d, name, 'path')),
  responses: { 200: { description: 'It' } },
  ...(d.c.once(3) && integration(beside)),
});

export function overloadedDocument(c: Choices) {
  const d = newDraft(c);
  const by = selection(d);
  const hasWholeQuery = d.version >= 3.2 && c.once(4);
  const canRepeat = (node) => !JSON.stringify(node).includes('$anchor');
  const inherited = c.once(3) ? parameters(d, 3, !hasWholeQuery).filter(canRepeat) : undefined;
  const templates = c.once(4) ? TWO_VARIABLES : ONE_VARIABLE;
  const all = by.values.map((_, index) => outline(d, by, index, { hasWholeQuery, inherited, templates }));
  const pathItem = (self) => ({
    ...servers(d),
    ...(self.itemParameters.length > 0 && { parameters: self.itemParameters }),
    post: operation(d, by, self, all),
  });
  const paths = Object.fromEntries(all.map((self) => [self.key, pathItem(self)]));
  const beside = c.once(3) && c.of(all);
  if (beside) paths[beside.key].get = neighbour(d, beside);
  if (!beside && c.once(6)) {
    const variables = all[0].variables.map((name) => `${name}Id`);
    paths[pathOf(variables)] = { get: neighbour(d, { variables }) };
  }
  if (c.once(4)) pointInto(d, paths);
  const isTagged = by.place !== undefined && !by.isReadOnly && !by.hasDefault;
  return { document: documentWith(d, paths), overloads: all, isTagged };
}

/** A document with one operation, whose path parameter spans segments. */
export function greedyDocument(c: Choices) {
  const d = newDraft(c);
  const schema = d.isSwagger ? { type: 'string' } : { schema: placed(d, { type: 'string' }) };
  const inPath = { name: 'id', in: 'path', required: true, ...schema };
  const ownParameters = [d.sometimesShared('parameters', inPath), ...parameters(d, 2, true)];
  const self = { id: 'op0', key: '/things/{id+}', variables: ['id'], queryNames: [], ownParameters };
  return documentWith(d, { [self.key]: { post: operation(d, {}, self, [self]) } });
}

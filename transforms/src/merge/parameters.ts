import {
  detach,
  editable,
  entryOf,
  get,
  has,
  isTrue,
  mapping,
  omit,
  parameterOf,
  parametersOf,
  partsOf,
  schemaOfParameter,
  set,
  shortList,
  textAt,
  type Node,
  type Overload,
  type Parameter,
  type Selector,
  type Specification,
} from '@oas-xform/core';
import { like } from '../path-items/unite';
import { isFromKey } from '../keys/key-parameters';
import { bodySchema } from './content';
import type { Merger, Share } from './merger';
import { allSame, allTexts, first, mergeObjects, resolved, rules, sharesAt } from './objects';
import { mergeParameter } from './parameter';
import { fitsInObject, queryObject } from './query-object';
import { newParameter } from '../parameters';

/** The parameter as the selector needs it: required, and with the one value that the key gives it. */
function narrowed(parameter: Parameter, { value, constant }: Selector, specification: Specification): Node {
  // `?page={page}` shows where a value goes. Keys like it list optional parameters too, so it demands none.
  if (value === undefined && parameter.required && isFromKey(parameter.resolved))
    return omit(detach(parameter.resolved), 'required');
  const needsValue = value !== undefined && constant?.text !== value && !has(parameter.resolved, 'content');
  if (value === undefined || (!needsValue && parameter.required)) return parameter.node;
  const copy = set(detach(parameter.resolved), 'required', true, ['schema', 'type']);
  if (!needsValue) return copy;
  const type = partsOf(schemaOfParameter(parameter), specification).flatMap(
    (part) => textAt(part, 'type') ?? [],
  )[0];
  const isTyped =
    type === 'boolean'
      ? /^(?:true|false)$/.test(value)
      : (type === 'integer' || type === 'number') && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value);
  if (type === 'array') return copy;
  const allowed = shortList([
    { kind: 'scalar', type: isTyped ? (type === 'boolean' ? type : 'number') : 'string', text: value },
  ]);
  const restrict = (schema: Node | undefined): Node =>
    set(
      omit(editable(schema), (key) => key === 'default' || key === 'const'),
      'enum',
      allowed,
    );
  if (specification.isSwagger) return restrict(copy);
  return set(
    copy,
    'schema',
    restrict(detach(specification.resolve(get(copy, 'schema'), 'schemas') ?? mapping({}))),
  );
}

/** The parameters of an overload, with those that only its key or its routing condition speak of. */
export function withSelectors(
  { parameters }: Overload,
  selectors: readonly Selector[],
  specification: Specification,
): Parameter[] {
  const stated = new Map(
    selectors
      .filter(({ stated, place }) => stated && place !== 'body')
      .map((selector) => [selector.id, selector]),
  );
  const declared = parameters.map((parameter) => {
    const selector = stated.get(parameter.id);
    stated.delete(parameter.id);
    const node = selector ? narrowed(parameter, selector, specification) : parameter.node;
    return node === parameter.node ? parameter : parameterOf(node, specification);
  });
  const added = [...stated.values()].map(({ name, place, value }) =>
    newParameter(name, place, true, value, specification),
  );
  return [...declared, ...added.map((node) => parameterOf(node, specification))];
}

/** In Swagger 2.0 the properties of a form are parameters, and so is a tag among them. */
function withFormTag(
  parameters: Parameter[],
  owner: number,
  { telling: { tag }, specification }: Merger,
): Parameter[] {
  const form = parameters.filter(({ place }) => place === 'formData');
  if (tag?.place !== 'body' || form.length === 0 || form.some(({ name }) => name === tag.name))
    return parameters;
  return [
    ...parameters,
    parameterOf(newParameter(tag.name, 'formData', true, tag.values[owner], specification), specification),
  ];
}

function mergeBodyParameter(
  written: readonly Share[],
  everywhere: boolean,
  merger: Merger,
): Node | undefined {
  const bodies = resolved(written, 'parameters', merger);
  const isTagged = merger.telling.tag?.place === 'body';
  if (!isTagged && allSame(bodies)) return mergeParameter(written, everywhere, 'parameters', merger);
  const schema = bodySchema(sharesAt(bodies, 'schema'), merger) ?? mapping({});
  const merged = set(
    mergeObjects(bodies, rules({ name: first, description: allTexts, schema: () => schema })),
    'schema',
    schema,
  );
  return !everywhere && isTrue(get(merged, 'required')) ? omit(merged, 'required') : merged;
}

/** The merged operation's own parameters: those that any overload has in another form than the path item. */
export function mergeParameters(merger: Merger): Node | undefined {
  const { overloads, specification, telling, settings } = merger;
  const hosted = new Set(parametersOf(overloads[0].item.entry.value, specification).map(({ node }) => node));
  const lists = overloads.map((overload, owner) =>
    withFormTag(withSelectors(overload, telling.selectors[owner] ?? [], specification), owner, merger),
  );
  const explodes = settings.explodes && telling.tag !== undefined;
  const inObject = (parameter: Parameter): boolean =>
    explodes && fitsInObject(parameter) && !hosted.has(parameter.node);

  const byId = new Map<string, Share[]>();
  lists.forEach((list, owner) => {
    for (const { id, node } of list.filter((parameter) => !inObject(parameter))) {
      if (!byId.get(id)?.push({ owner, node })) byId.set(id, [{ owner, node }]);
    }
  });
  // Swagger 2.0 allows a body or form fields, not both. A body of any shape covers the two.
  const mixesBodies = byId.has('body') && [...byId.keys()].some((id) => id.startsWith('formData.'));
  if (mixesBodies) merger.widened.add('the body (one has form fields instead)');
  // OpenAPI 3.2 allows one `querystring`, and no `query` beside it. Query parameters that are not declared are still allowed.
  const wholeQueries = [...byId.keys()].filter((id) => id.startsWith('querystring.'));
  if (wholeQueries.length > Number(lists.flat().every(({ place }) => place !== 'query'))) {
    for (const id of wholeQueries) byId.delete(id);
    merger.widened.add('the query string');
  }

  const merged = [...byId].flatMap(([id, shares]) => {
    if (shares.every(({ node }) => hosted.has(node)) || (mixesBodies && id.startsWith('formData.')))
      return [];
    const everywhere = shares.length === overloads.length;
    if (id !== 'body') return mergeParameter(shares, everywhere, 'parameters', merger) ?? [];
    return mixesBodies
      ? mapping({ name: 'body', in: 'body', schema: {} })
      : (mergeBodyParameter(shares, everywhere, merger) ?? []);
  });
  if (explodes)
    merged.push(
      queryObject(
        lists.map((list) => list.filter(inObject)),
        lists.flat(),
        merger,
      ),
    );
  const models = overloads.map(({ operation }) => get(operation, 'parameters'));
  return merged.length > 0
    ? like(
        'sequence',
        explodes ? [] : models,
        merged.map((node) => entryOf('', node)),
      )
    : undefined;
}

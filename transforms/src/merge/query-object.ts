import {
  claim,
  entryOf,
  field,
  fitsInFlow,
  get,
  has,
  items,
  keys,
  mapping,
  mappingOf,
  mayHaveParts,
  set,
  shortList,
  textAt,
  textOf,
  type Node,
  type Parameter,
  type Specification,
} from '@oas-xform/core';
import type { Merger } from './merger';
import type { Tag } from './tag';
import { discriminated } from './unions';

/** The exploded object that holds the query parameters of a group with a query tag. */

/** What a parameter and a property can both say. */
const ANNOTATIONS = ['description', 'deprecated'];

/** A property of an exploded form object is sent as a parameter of the default style is. */
const hasUsualStyle = ({ resolved }: Parameter): boolean =>
  (textAt(resolved, 'style') ?? 'form') === 'form' &&
  !(textOf(get(resolved, 'explode')) === 'false' && mayHaveParts(get(resolved, 'schema')));

/** One of another style stays apart, unless it is required: only its branch can say for which overload. */
export const fitsInObject = (parameter: Parameter): boolean =>
  parameter.place === 'query' &&
  !has(parameter.resolved, 'content') &&
  (parameter.required || hasUsualStyle(parameter));

const onlyMember = (schema: Node): Node | undefined => {
  const [member, ...others] = items(get(schema, 'allOf'));
  return keys(schema).length === 1 && others.length === 0 ? member : undefined;
};

function propertyOf({ resolved }: Parameter, specification: Specification): Node {
  const schema = get(resolved, 'schema') ?? mapping({});
  const annotations = ANNOTATIONS.flatMap((key) => field(resolved, key) ?? []);
  if (annotations.length === 0) return schema;
  const hasRoom =
    schema.kind === 'mapping' &&
    schema.anchor === undefined &&
    !onlyMember(schema) &&
    (specification.version >= 3.1 || !has(schema, '$ref')) &&
    annotations.every(
      ({ key, value }) => !has(schema, key) && (schema.style !== 'flow' || fitsInFlow(value)),
    );
  return annotations.reduce<Node>(
    (property, { key, value }) => set(property, key, value),
    hasRoom ? schema : mapping({ allOf: [schema] }),
  );
}

export function queryObject(
  lists: readonly (readonly Parameter[])[],
  all: readonly Parameter[],
  merger: Merger,
): Node {
  const tag = merger.telling.tag as Tag;
  const styled = lists.flat().find((parameter) => !hasUsualStyle(parameter));
  if (styled) {
    merger.specification.report('warning', styled.node, {
      code: 'style-lost',
      cause: `${styled.name} has a style of its own, which a property of the exploded object cannot have`,
      hint: 'use --query-style flat if clients are generated from the result',
    });
  }
  const nested = lists
    .flat()
    .find(({ resolved }) => /^(?:array|object)$/.test(textAt(get(resolved, 'schema'), 'type') ?? ''));
  if (nested && !merger.specification.diagnostics.some(({ code }) => code === 'nested-in-query')) {
    merger.specification.report('info', nested.node, {
      code: 'nested-in-query',
      cause: `${nested.name} is a list or an object inside the exploded query object, where OpenAPI does not say how it is sent`,
      hint: 'use --query-style flat if clients are generated from the result',
    });
  }
  const branches = lists.map((list, owner) => {
    const required = list
      .filter((parameter) => parameter.required || parameter.id === tag.id)
      .map(({ name }) => name);
    const properties = mappingOf(
      list.map((parameter) => entryOf(parameter.name, propertyOf(parameter, merger.specification))),
    );
    const { name, pointer, reference } = merger.define(
      merger.nameFor(owner, 'Params'),
      mapping({ type: 'object', required: shortList(required), properties }),
    );
    return { name, pointer, node: reference, value: tag.values[owner] ?? '' };
  });
  const name = claim(new Set(all.map((parameter) => parameter.name)), 'params');
  merger.query = { name, branches: branches.map((branch) => branch.name) };
  return mapping({
    name,
    in: 'query',
    required: true,
    style: 'form',
    explode: true,
    schema: set(discriminated(tag.name, branches), 'type', 'object', ['oneOf']),
  });
}

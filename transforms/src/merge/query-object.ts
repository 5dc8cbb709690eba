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
  nodeOf,
  omit,
  set,
  shortList,
  textAt,
  textOf,
  textsOf,
  type Node,
  type Parameter,
  type Specification,
} from '@oas-xform/core';
import type { Merger } from './merger';
import type { Tag } from './tag';
import { discriminated } from './unions';

/** The exploded object that holds the query parameters of a group with a query tag, and the way back from it. */

/** What a parameter and a property can both say. */
const ANNOTATIONS = ['description', 'deprecated'];

/** A property of an exploded form object is sent as a parameter of the default style is. Any other stays apart. */
export const fitsInObject = ({ place, resolved }: Parameter): boolean =>
  place === 'query' &&
  !has(resolved, 'content') &&
  (textAt(resolved, 'style') ?? 'form') === 'form' &&
  !(textOf(get(resolved, 'explode')) === 'false' && isStructured(get(resolved, 'schema')));

const isStructured = (schema: Node | undefined): boolean =>
  !/^(?:string|integer|number|boolean)$/.test(textAt(schema, 'type') ?? '');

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
    schema: discriminated(tag.name, branches),
  });
}

/** How the query parameters of a group were usually written. */
export interface QueryLayout {
  readonly order: readonly string[];
  /** Whether an optional one says `required: false`. */
  readonly explicit: boolean;
}

export const USUAL_LAYOUT: QueryLayout = {
  order: ['name', 'in', 'required', 'description', 'deprecated', 'schema'],
  explicit: false,
};

/** A property as a parameter. `annotations` are the fields that belong to the parameter and not to its schema. */
export function parameterFrom(
  branch: Node,
  name: string,
  layout: QueryLayout,
  annotations: readonly string[] = ANNOTATIONS,
): Node | undefined {
  const property = get(get(branch, 'properties'), name);
  if (!property) return undefined;
  const taken =
    property.kind === 'mapping'
      ? annotations.filter((key) => ANNOTATIONS.includes(key) && has(property, key))
      : [];
  const rest = taken.length > 0 ? omit(property, (key) => taken.includes(key)) : property;
  const isRequired = textsOf(get(branch, 'required')).includes(name);
  const values = new Map<string, Node | undefined>([
    ['name', nodeOf(name)],
    ['in', nodeOf('query')],
    ['required', isRequired || layout.explicit ? nodeOf(isRequired) : undefined],
    ['schema', (taken.length > 0 ? onlyMember(rest) : undefined) ?? rest],
    ...taken.map((key): [string, Node | undefined] => [key, get(property, key)]),
  ]);
  return mappingOf(
    [...new Set([...layout.order, ...USUAL_LAYOUT.order])].flatMap((key) => {
      const value = values.get(key);
      return value ? { key, value } : [];
    }),
  );
}

import type { Node, Overload, Place, Scalar, Selector, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { stringValue, typedValue } from '../schemas/typed-value';
import { alternativesIn, declarationsOf } from './declarations';
import { areStrings, disjoint, distinctValues, listedValues, sentValues, valueTexts } from './tag-values';

/** The tag is the one parameter or body property whose value tells the overloads of a group apart. */
export interface Tag {
  readonly id: string;
  readonly place: Place;
  readonly name: string;
  /** The values of each overload. Only a body property can have several. */
  readonly values: readonly (readonly Scalar[])[];
  /** Whether all values are strings, which a `discriminator` needs. */
  readonly isString: boolean;
  /** The indices of the overloads that did not have the tag before `--tag` imposed it. Their requests change. */
  readonly addedTo: readonly number[];
}

/** How a request selects each overload of a group. */
export interface Selection {
  /** The selectors of each overload. */
  readonly selectors: readonly (readonly Selector[])[];
  readonly tag: Tag | undefined;
}

export const PLACE_NAMES: Record<Place, string> = {
  body: 'body property',
  query: 'query parameter',
  header: 'header',
};

interface GroupWithSelectors {
  readonly overloads: readonly Overload[];
  readonly selectors: Selection['selectors'];
  readonly specification: Specification;
}

const bodySchemas = (
  { operation, parameters }: Overload,
  specification: Specification,
): (Node | undefined)[] =>
  openapi.requestContent(operation, parameters, specification).map(({ schema }) => schema);

const bodyDeclarations = (name: string, overload: Overload, specification: Specification): Node[] =>
  bodySchemas(overload, specification).flatMap((schema) => declarationsOf(schema, name, specification));

/** Converts a key's value for a body property to its declared type, which is taken from other overloads if need be. */
function bodyValue(
  name: string,
  text: string,
  overload: Overload,
  { overloads, specification }: GroupWithSelectors,
): Scalar | undefined {
  const own = bodyDeclarations(name, overload, specification);
  if (model.isReadOnly(own, specification)) return undefined;
  const declared =
    own.length > 0 ? own : overloads.flatMap((each) => bodyDeclarations(name, each, specification));
  const values = declared.map((schema) => typedValue(text, [schema], specification));
  return values.find(({ type }) => type !== 'string') ?? stringValue(text);
}

/** Returns the value that a selector demands, in the type that the overload declares for it. */
function valueOf(
  { id, place, name, value, constant }: Selector,
  overload: Overload,
  group: GroupWithSelectors,
): Scalar | undefined {
  if (value === undefined) return undefined;
  if (place === 'body') return bodyValue(name, value, overload, group);
  if (constant?.type === 'string') return stringValue(value);
  const parameter = overload.parameters.find((each) => each.id === id);
  return typedValue(value, [parameter && openapi.schemaOfParameter(parameter)], group.specification);
}

function selectedValues(id: string, owner: number, group: GroupWithSelectors): Scalar[] | undefined {
  const selector = group.selectors[owner]?.find((each) => each.id === id);
  const value = selector && valueOf(selector, group.overloads[owner] as Overload, group);
  return value && [value];
}

/** Returns an overload's values for a body property: its selector's, or those that its media types all require. */
function bodyValues(name: string, owner: number, group: GroupWithSelectors): Scalar[] | undefined {
  const { overloads, specification } = group;
  const selected = selectedValues(model.selectorId('body', name), owner, group);
  if (selected) return selected;
  const lists = bodySchemas(overloads[owner] as Overload, specification).map((schema) =>
    sentValues(schema, name, specification),
  );
  return lists.length > 0 && lists.every((list) => list !== undefined) ? distinctValues(lists) : undefined;
}

const tagOf = (place: Place, name: string, values: Tag['values'], addedTo: number[] = []): Tag => ({
  id: model.selectorId(place, name),
  place,
  name,
  values,
  isString: areStrings(values),
  addedTo,
});

const PREFERENCE: readonly Place[] = ['query', 'body', 'header'];

/** Finds a tag among the selectors: one that has a different value in each overload. */
function selectorTag(group: GroupWithSelectors): Tag | undefined {
  const { selectors } = group;
  const candidates = (selectors[0] ?? []).flatMap(({ id, place, name }) => {
    const values = disjoint(selectors.length, (owner) => selectedValues(id, owner, group));
    if (!values) return [];
    const tag = tagOf(place, name, values);
    const isStated = selectors.some((own) => own.some((each) => each.id === id && each.stated));
    return { tag, rank: (isStated ? 0 : 10) + (tag.isString ? 0 : 5) + PREFERENCE.indexOf(place) };
  });
  return candidates.sort((a, b) => a.rank - b.rank)[0]?.tag;
}

/** Finds a tag among the body properties: one for which each overload allows its own set of values. */
function setTag(group: GroupWithSelectors): Tag | undefined {
  const { overloads, selectors, specification } = group;
  const [schema] = bodySchemas(overloads[0] as Overload, specification);
  const stated = (selectors[0] ?? []).filter(({ place }) => place === 'body').map(({ name }) => name);
  const parts = openapi.partsOf(schema, specification);
  const inMembers = alternativesIn(parts).flatMap(([first]) => openapi.partsOf(first, specification));
  const tags = [...new Set([...stated, ...openapi.requiredIn([...parts, ...inMembers])])].flatMap((name) => {
    const values = disjoint(overloads.length, (owner) => bodyValues(name, owner, group));
    return values ? tagOf('body', name, values) : [];
  });
  return tags.find(({ isString }) => isString) ?? tags[0];
}

/** Whether every body of an overload is an object that may be sent with a string property of this name. */
function canCarry(name: string, overload: Overload, specification: Specification): boolean {
  const allows = (schemas: readonly (Node | undefined)[], type: string): boolean =>
    openapi
      .typesOf(schemas, specification)
      ?.filter((each) => each !== 'null')
      .every((each) => each === type) ?? true;
  const bodies = bodySchemas(overload, specification);
  const declared = bodyDeclarations(name, overload, specification);
  return (
    bodies.length > 0 &&
    bodies.every((schema) => allows([schema], 'object')) &&
    declared.every((schema) => allows([schema], 'string')) &&
    !model.isReadOnly(declared, specification)
  );
}

/** Returns the values that an overload lists for a body property, whether or not it requires the property. */
function allowedFor(name: string, overload: Overload, specification: Specification): Scalar[] | undefined {
  const lists = bodyDeclarations(name, overload, specification).map(
    (each) => listedValues([each], specification) ?? [],
  );
  const all =
    listedValues(model.bodyProperty(overload, name, specification), specification) ?? distinctValues(lists);
  return all.length > 0 ? all : undefined;
}

/** Finds a body property that would be the tag if every overload required it. */
export function optionalTag(
  overloads: readonly Overload[],
  specification: Specification,
): string | undefined {
  const [schema] = bodySchemas(overloads[0] as Overload, specification);
  return openapi.propertyNames(openapi.partsOf(schema, specification)).find((name) =>
    disjoint(overloads.length, (owner) => {
      const declared = model.bodyProperty(overloads[owner] as Overload, name, specification);
      return model.isReadOnly(declared, specification) ? undefined : listedValues(declared, specification);
    }),
  );
}

/** Returns the `default` of a body property, if it is a string. */
function defaultOf(name: string, overload: Overload, specification: Specification): string | undefined {
  return bodyDeclarations(name, overload, specification)
    .flatMap((schema) => [schema, ...openapi.partsOf(schema, specification)])
    .map((part) => tree.stringOf(tree.get(part, 'default')))
    .find(Boolean);
}

/** Builds the tag that `--tag` asks for. An overload that has no value for it gets its own `default`, or else its label. */
function imposedTag(name: string, group: GroupWithSelectors): Tag | undefined {
  const { overloads, specification } = group;
  if (name === '' || !overloads.every((overload) => canCarry(name, overload, specification)))
    return undefined;
  const own = overloads.map((_, owner) => bodyValues(name, owner, group));
  const allowed = overloads.map((overload) => allowedFor(name, overload, specification));
  const all = own.map((values, owner) => values ?? allowed[owner]);
  const isOwnTo = (owner: number, { text }: Scalar): boolean =>
    all.every((values, other) => other === owner || !valueTexts(values).includes(text));
  // An overload keeps a single required value, or a set of values that no other overload shares.
  const kept = all.map((values, owner) =>
    (own[owner] && values?.length === 1) || values?.every((value) => isOwnTo(owner, value))
      ? values
      : undefined,
  );
  const taken = new Set(kept.flatMap(valueTexts));
  const defaults = overloads.map((overload) => defaultOf(name, overload, specification));
  const ownDefault = (owner: number): string | undefined =>
    defaults.filter((text) => text === defaults[owner]).length === 1 ? defaults[owner] : undefined;
  const values = disjoint(
    overloads.length,
    (owner) => kept[owner] ?? newValue(overloads[owner] as Overload, ownDefault(owner), all[owner], taken),
  );
  const addedTo = [...overloads.keys()].filter((owner) => !own[owner] || !kept[owner]);
  return values && areStrings(values) ? tagOf('body', name, values, addedTo) : undefined;
}

/** Picks a new tag value: `preferred` or the overload's label, or if its schema does not allow that, the first free value it lists. */
function newValue(
  overload: Overload,
  preferred: string | undefined,
  allowed: readonly Scalar[] | undefined,
  taken: Set<string>,
): Scalar[] | undefined {
  const label =
    preferred !== undefined && !taken.has(preferred)
      ? preferred
      : openapi.percentDecode(overload.fragment ?? model.nameOf(overload));
  const free = allowed && valueTexts(allowed).filter((text) => !taken.has(text));
  const text = !free || free.includes(label) ? label : free[0];
  return text === undefined ? undefined : [stringValue(openapi.claim(taken, text))];
}

export function selectionOf(
  overloads: readonly Overload[],
  imposed: string | undefined,
  specification: Specification,
): Selection {
  const stated = overloads.map((overload) => model.statedSelectors(overload, specification));
  if (overloads.length < 2) return { selectors: stated, tag: undefined };
  // A tag that every key states wins over any in the schemas, so the schemas need not be read.
  const statedTag =
    imposed === undefined ? selectorTag({ overloads, selectors: stated, specification }) : undefined;
  if (statedTag) return { selectors: stated, tag: statedTag };
  const selectors = overloads.map((overload) => model.selectorsOf(overload, specification));
  const group = { overloads, selectors, specification };
  const tag =
    (imposed === undefined ? undefined : imposedTag(imposed, group)) ?? selectorTag(group) ?? setTag(group);
  return { selectors, tag };
}

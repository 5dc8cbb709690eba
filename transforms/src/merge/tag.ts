import {
  bodyProperty,
  claim,
  get,
  items,
  nameOf,
  partsOf,
  percentDecode,
  requestContent,
  selectorId,
  selectorsOf,
  statedSelectors,
  textOf,
  type Overload,
  type Place,
  type Selector,
  type Specification,
} from '@oas-xform/core';

/** The one parameter or property whose value tells the overloads of a group apart. */
export interface Tag {
  readonly id: string;
  readonly place: Place;
  readonly name: string;
  /** For each overload. */
  readonly values: readonly string[];
  /** A discriminator maps strings only. */
  readonly isString: boolean;
  /** The overloads that did not have it: their requests change. */
  readonly addedTo: readonly string[];
}

const PREFERENCE: readonly Place[] = ['query', 'body', 'header'];

/** The values that a selector has in each overload, if all have one and no two are equal. */
function valuesOf(id: string, selectors: readonly (readonly Selector[])[]): Selector[] | undefined {
  const found = selectors.flatMap(
    (own) => own.find((selector) => selector.id === id && selector.value !== undefined) ?? [],
  );
  return new Set(found.map(({ value }) => value)).size === selectors.length ? found : undefined;
}

function naturalTag(selectors: readonly (readonly Selector[])[]): Tag | undefined {
  const candidates = (selectors[0] ?? []).flatMap(({ id, place, name }) => {
    const found = valuesOf(id, selectors);
    if (!found) return [];
    const isString = found.every(({ constant }) => (constant?.type ?? 'string') === 'string');
    const rank =
      (found.some(({ stated }) => stated) ? 0 : 10) + (isString ? 0 : 5) + PREFERENCE.indexOf(place);
    return {
      rank,
      tag: { id, place, name, values: found.map(({ value }) => value ?? ''), isString, addedTo: [] },
    };
  });
  return candidates.sort((a, b) => a.rank - b.rank)[0]?.tag;
}

/** The body property that the user asked for. An overload without a value for it gets its label. */
function imposedTag(
  name: string,
  overloads: readonly Overload[],
  selectors: readonly (readonly Selector[])[],
  specification: Specification,
): Tag | undefined {
  const takesObject = ({ operation, parameters }: Overload): boolean => {
    const content = requestContent(operation, parameters, specification);
    const types = content
      .flatMap(({ schema }) => partsOf(schema, specification))
      .map((part) => textOf(get(part, 'type')) ?? 'object');
    return content.length > 0 && types.every((type) => type === 'object');
  };
  const isText = (overload: Overload): boolean =>
    bodyProperty(overload, name, specification)
      .flatMap((schema) => partsOf(schema, specification))
      .every((part) => (textOf(get(part, 'type')) ?? 'string') === 'string');
  if (name === '' || !overloads.every((overload) => takesObject(overload) && isText(overload)))
    return undefined;
  const id = selectorId('body', name);
  const own = selectors.map((each) => each.find((selector) => selector.id === id)?.value);
  const taken = new Set(own.filter((value) => value !== undefined));
  if (taken.size !== own.filter((value) => value !== undefined).length) return undefined;
  const values = overloads.map((overload, index) => {
    const allowed = bodyProperty(overload, name, specification)
      .flatMap((schema) => partsOf(schema, specification))
      .flatMap((part) => items(get(part, 'enum')).flatMap((value) => textOf(value) ?? []));
    const label = percentDecode(overload.fragment ?? nameOf(overload));
    return (
      own[index] ??
      claim(taken, allowed.includes(label) ? label : (allowed.find((value) => !taken.has(value)) ?? label))
    );
  });
  return {
    id,
    place: 'body',
    name,
    values,
    isString: true,
    addedTo: overloads.filter((_, index) => own[index] === undefined).map(nameOf),
  };
}

export interface Telling {
  /** For each overload. */
  readonly selectors: readonly (readonly Selector[])[];
  readonly tag: Tag | undefined;
}

export function tellingOf(
  overloads: readonly Overload[],
  imposed: string | undefined,
  specification: Specification,
): Telling {
  // A tag that every key states outranks any that the schemas have, which then need not be read.
  const stated = overloads.map((overload) => statedSelectors(overload, specification));
  if (overloads.length < 2) return { selectors: stated, tag: undefined };
  const tag = imposed === undefined ? naturalTag(stated) : undefined;
  if (tag) return { selectors: stated, tag };
  const selectors = overloads.map((overload) => selectorsOf(overload, specification));
  return {
    selectors,
    tag:
      (imposed === undefined ? undefined : imposedTag(imposed, overloads, selectors, specification)) ??
      naturalTag(selectors),
  };
}

export const PLACE_NAMES: Record<Place, string> = {
  body: 'body property',
  query: 'query parameter',
  header: 'header',
};

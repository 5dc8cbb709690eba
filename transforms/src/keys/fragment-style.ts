import {
  claim,
  fields,
  formatToken,
  get,
  groupsOf,
  hasComments,
  holdsOperations,
  isDeprecated,
  isDeprecationMark,
  keyWith,
  keySpelling,
  leadOf,
  mappingOf,
  omit,
  operationsOf,
  parseToken,
  placeOf,
  put,
  rekeyed,
  sameData,
  SELECTORS,
  selectorsOf,
  set,
  setOperation,
  tellingSelectors,
  textAt,
  withNode,
  type Group,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { usualItem } from '../path-items/item-outline';
import { labelFor } from '../path-items/labels';
import { withoutLead } from '../path-items/unite';

/** Rewrites fragments for people (`#GetBucketAcl`) or for routers (`#acl`). */

interface Restyled {
  readonly fragment: string | undefined;
  readonly operation: Node;
}

/** The tokens of a key that select, or mark the loser of a tie. */
const tokensOf = (overload: Overload, specification: Specification): string[] =>
  (overload.fragment?.split('&') ?? []).filter(
    (text) => isDeprecationMark(parseToken(text)) || placeOf(parseToken(text), overload, specification),
  );

function labels({ overloads }: Group, specification: Specification): Restyled[] {
  const taken = new Set<string>();
  return overloads.map((overload) => {
    const { item, fragment, operation } = overload;
    const id = textAt(operation, 'operationId');
    if (fragment === undefined || id === undefined)
      return { fragment: fragment && claim(taken, fragment), operation };
    const tokens = tokensOf(overload, specification);
    const label = claim(taken, labelFor(id, item, [operation], specification));
    const selected = (each: Overload): string =>
      JSON.stringify(
        selectorsOf(each, specification)
          .map(({ id: slot, value }) => [slot, value])
          .sort(),
      );
    // What only the key said must still be said somewhere.
    const isLost =
      selected({ ...overload, fragment: label }) !== selected(overload) ||
      isDeprecated({ ...overload, fragment: label }) !== isDeprecated(overload);
    return { fragment: label, operation: isLost ? set(operation, SELECTORS, tokens.join('&')) : operation };
  });
}

function selectors({ overloads }: Group, specification: Specification): Restyled[] {
  const all = overloads.map((overload) => selectorsOf(overload, specification));
  const telling = overloads.length > 1 ? tellingSelectors(all) : all;
  const needs = overloads.map(({ parameters }) =>
    parameters.filter(({ required, place }) => required && (place === 'query' || place === 'header')),
  );
  const needing = new Map<string, number>();
  for (const { id } of needs.flat()) needing.set(id, (needing.get(id) ?? 0) + 1);

  const found = overloads.map((overload, index) => {
    const stated = textAt(overload.operation, SELECTORS)?.split('&') ?? tokensOf(overload, specification);
    if (stated.length > 0 || overload.fragment === undefined) return stated.join('&');
    const own = (telling[index] ?? []).map(({ place, name, value }) => {
      const isClear = placeOf({ name, value }, overload, specification) === place;
      return formatToken({ place: isClear ? undefined : place, name, value });
    });
    return own.join('&');
  });
  const counts = (list: readonly string[]): Map<string, number> =>
    list.reduce((map, text) => map.set(text, (map.get(text) ?? 0) + 1), new Map<string, number>());
  // Where the selectors are the same, the parameters that only some require tell the overloads apart.
  const shared = counts(found);
  const refined = found.map((text, index) => {
    if (shared.get(text) === 1 || overloads[index]?.fragment === undefined) return text;
    const selected = new Set(all[index]?.map(({ id }) => id));
    const extra = (needs[index] ?? []).filter(
      ({ id }) => !selected.has(id) && needing.get(id) !== overloads.length,
    );
    return [text, ...extra.map(({ name }) => formatToken({ name }))].filter(Boolean).join('&');
  });

  const taken = new Set<string>();
  const rank = (overload: Overload): number =>
    overload.fragment === undefined ? 0 : isDeprecated(overload) ? 2 : 1;
  const fragments = new Map<Overload, string>();
  for (const [index, overload] of [...overloads.entries()].sort(([, a], [, b]) => rank(a) - rank(b))) {
    const text = refined[index] ?? '';
    const mark =
      isDeprecated(overload) && !taken.has(`${text}&deprecated`.replace(/^&/, ''))
        ? 'deprecated'
        : overload.fragment;
    fragments.set(overload, claim(taken, taken.has(text) ? [text, mark].filter(Boolean).join('&') : text));
  }
  return overloads.map((overload) => ({
    fragment: fragments.get(overload) || undefined,
    operation: omit(overload.operation, SELECTORS),
  }));
}

const commonFields = (pathItem: Node): Node =>
  mappingOf(fields(pathItem).filter((entry) => !holdsOperations(entry)));

export function restyle(
  items: readonly PathItem[],
  style: 'label' | 'routable',
  specification: Specification,
): PathItem[] {
  const pieces = new Map<PathItem, Map<string, Map<string, Node>>>(
    items.map((item) => [item, new Map<string, Map<string, Node>>()]),
  );
  const restyled = new Map(
    groupsOf(items, specification).flatMap((group) =>
      (style === 'label' ? labels : selectors)(group, specification).map((each, index) => [
        `${group.method} ${group.overloads[index]?.item.entry.key ?? ''}`,
        { ...each, path: group.overloads[index]?.path ?? '' },
      ]),
    ),
  );
  for (const [item, byKey] of pieces) {
    for (const { key: method } of operationsOf(item.entry.value)) {
      const { path, fragment, operation } = restyled.get(`${method} ${item.entry.key}`) as Restyled & {
        path: string;
      };
      const key = keyWith(path, fragment);
      byKey.set(key, (byKey.get(key) ?? new Map<string, Node>()).set(method, operation));
    }
  }

  // Operations that shared a key may part, and others may meet under one.
  const result = new Map<string, PathItem>();
  for (const [item, byKey] of pieces) {
    if (byKey.size === 0) result.set(item.entry.key, item);
    [...byKey].forEach(([key, operations], index) => {
      const leads = new Map(operationsOf(item.entry.value).map((entry) => [entry.key, entry]));
      const placed = new Map(
        [...operations].map(([method, operation]) => [method, { operation, lead: leads.get(method) }]),
      );
      const piece = withNode(
        index === 0 ? item : { ...item, entry: withoutLead(item.entry) },
        usualItem(item.entry.value, placed, index === 0),
      );
      const there = result.get(key);
      if (!there) result.set(key, rekeyed(piece, key));
      else if (
        sameData(commonFields(there.entry.value), commonFields(piece.entry.value)) &&
        !hasComments(commonFields(piece.entry.value))
      )
        result.set(key, joined(there, piece));
      else {
        const apart = `${key}${key.includes('#') ? '&' : '#'}${[...operations.keys()].join('-')}`;
        result.set(apart, rekeyed(piece, apart));
      }
    });
  }
  return [...result.values()];
}

/** The comments above the key that goes stand above its first method. */
function joined(there: PathItem, piece: PathItem): PathItem {
  const node = operationsOf(piece.entry.value).reduce((result, entry, index) => {
    if (get(piece.entry.value, entry.key) !== entry.value)
      return setOperation(result, entry.key, entry.value);
    const takesLead = index === 0 && leadOf(piece.entry).lines.includes('#') && leadOf(entry).lines === '';
    return put(
      result,
      takesLead ? { ...entry, origin: piece.entry.origin, spelling: keySpelling(entry) } : entry,
    );
  }, there.entry.value);
  return withNode(there, node);
}

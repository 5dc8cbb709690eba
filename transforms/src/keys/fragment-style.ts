import {
  RECORDS,
  type Group,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { labelFor } from '../path-items/labels';
import { countOf } from './counts';
import { regroup, type Destination } from './regroup';

/** Rewrites fragments for people (`#GetBucketAcl`) or for routers (`#acl`). */

const SELECTORS = RECORDS.selectors.key;

const destination = ({ path }: Overload, fragment: string | undefined, operation: Node): Destination => ({
  key: model.keyWith(path, fragment),
  operation,
});

/** Returns the tokens of a key that are selectors or the `deprecated` mark. */
const tokensOf = (overload: Overload, specification: Specification): string[] =>
  (overload.fragment?.split('&') ?? []).filter((text) => {
    const token = model.parseToken(text);
    return model.isDeprecationMark(token) || model.placeOf(token, overload, specification);
  });

/** Serialises everything that decides which requests reach an overload, for comparison. */
function selectionOf(overload: Overload, specification: Specification): string {
  const lists = [model.selectorsOf, model.negatedSelectors].map((find) =>
    find(overload, specification)
      .map(({ id, value }) => [id, value])
      .sort(),
  );
  return JSON.stringify([lists, model.isDeprecated(overload)]);
}

function asLabels({ overloads }: Group, specification: Specification): Destination[] {
  const taken = new Set<string>();
  return overloads.map((overload) => {
    const { item, fragment, operation } = overload;
    const id = tree.textAt(operation, 'operationId');
    if (fragment === undefined || id === undefined)
      return destination(overload, fragment && openapi.claim(taken, fragment), operation);
    const label = openapi.claim(taken, labelFor(id, item, [operation], specification));
    // If the label loses a selector that only the key stated, the old tokens go into a record.
    const isLost =
      selectionOf({ ...overload, fragment: label }, specification) !== selectionOf(overload, specification);
    const tokens = tokensOf(overload, specification).join('&');
    return destination(overload, label, isLost ? tree.set(operation, SELECTORS, tokens) : operation);
  });
}

/** Returns the selector tokens that the key states, or else those that the schemas imply. */
function selectorTokens(
  overload: Overload,
  telling: readonly model.Selector[],
  specification: Specification,
): string {
  const stated = tree.textAt(overload.operation, SELECTORS)?.split('&') ?? tokensOf(overload, specification);
  if (stated.length > 0 || overload.fragment === undefined) return stated.join('&');
  return telling.map((selector) => model.tokenFor(selector, overload, specification)).join('&');
}

const requiredOf = ({ parameters }: Overload): openapi.Parameter[] =>
  parameters.filter(({ required, place }) => required && (place === 'query' || place === 'header'));

/** Builds a fragment of selectors for each overload. If two are equal, parameters that only some require are added. */
function routableFragments(overloads: readonly Overload[], specification: Specification): string[] {
  const all = overloads.map((overload) => model.selectorsOf(overload, specification));
  const telling = overloads.length > 1 ? model.tellingSelectors(all) : all;
  const texts = overloads.map((overload, index) =>
    selectorTokens(overload, telling[index] ?? [], specification),
  );
  const sharing = countOf(texts);
  const requiring = countOf(overloads.flatMap(requiredOf).map(({ id }) => id));
  return overloads.map((overload, index) => {
    const text = texts[index] ?? '';
    if (sharing.get(text) === 1 || overload.fragment === undefined) return text;
    const selected = new Set(all[index]?.map(({ id }) => id));
    const extra = requiredOf(overload)
      .filter((each) => !selected.has(each.id) && !model.isIgnored(each, specification))
      .filter(({ id }) => requiring.get(id) !== overloads.length);
    return [text, ...extra.map(({ name }) => model.formatToken({ name }))].filter(Boolean).join('&');
  });
}

/** Among overloads with equal selectors, the default gets the plain fragment first, then one that is not deprecated. */
const rankOf = (overload: Overload): number =>
  overload.fragment === undefined ? 0 : model.isDeprecated(overload) ? 2 : 1;

function asSelectors({ overloads }: Group, specification: Specification): Destination[] {
  const wanted = routableFragments(overloads, specification);
  const taken = new Set<string>();
  const fragments = new Map<Overload, string>();
  for (const [index, overload] of [...overloads.entries()].sort(([, a], [, b]) => rankOf(a) - rankOf(b))) {
    const text = wanted[index] ?? '';
    const followedBy = (mark: string | undefined): string => [text, mark].filter(Boolean).join('&');
    const loses = model.isDeprecated(overload) && !taken.has(followedBy('deprecated'));
    const twin = followedBy(loses ? 'deprecated' : overload.fragment);
    fragments.set(overload, openapi.claim(taken, taken.has(text) ? twin : text));
  }
  return overloads.map((overload) =>
    destination(overload, fragments.get(overload) || undefined, tree.omit(overload.operation, SELECTORS)),
  );
}

export function restyle(
  items: readonly PathItem[],
  style: 'label' | 'routable',
  specification: Specification,
): PathItem[] {
  const destinations = new Map<string, Destination | undefined>();
  for (const group of model.groupsOf(items, specification)) {
    const restyled = (style === 'label' ? asLabels : asSelectors)(group, specification);
    group.overloads.forEach(({ method, item }, index) =>
      destinations.set(`${method} ${item.entry.key}`, restyled[index]),
    );
  }
  return regroup(items, (item, method) => destinations.get(`${method.key} ${item.entry.key}`) as Destination);
}

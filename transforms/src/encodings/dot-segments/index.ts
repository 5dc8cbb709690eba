import type { Encoding, Family, PathItem, Specification, Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { countOf } from '../../keys/counts';
import {
  byFragmentNote,
  byKeyNote,
  hasKeyNote,
  notingFragment,
  notingKey,
  prefixOf,
  suffixOf,
  withPrefix,
} from '../../keys/key-notes';
import { withLabel } from '../../keys/regroup';
import { declareSelectors, undeclareSelectors, type HasRivals } from './selectors';

function rivalsIn(items: readonly PathItem[]): HasRivals {
  const counts = countOf(
    items.flatMap(({ entry }) => openapi.operationsOf(entry.value).map(({ key }) => key)),
  );
  return (method) => (counts.get(method) ?? 0) > 1;
}

/**
 * Reads the label of a key that has no record as its fragment. A label that names an optional parameter would then
 * demand that parameter, so `/name/../users` gives `/users#by-name`.
 */
function readLabel(item: PathItem, hasRivals: HasRivals, specification: Specification): PathItem {
  const label = model.labelIn(prefixOf(item));
  const under = (fragment: string): PathItem =>
    model.rekeyed(item, withLabel(item.entry.key.slice(prefixOf(item).length), fragment));
  const direct = undeclareSelectors(under(label), hasRivals, specification);
  const demandsMore =
    suffixOf(item) === '' &&
    declareSelectors(under(label), hasRivals, specification) !== item.entry.value &&
    declareSelectors(under(`by-${label}`), hasRivals, specification) === item.entry.value;
  return demandsMore ? under(`by-${label}`) : direct;
}

function read({ items }: Family, { specification, target }: Step): PathItem[] {
  const hasRivals = rivalsIn(items);
  const results = items.map((written) => {
    if (prefixOf(written) === '') return { item: written, needsLabel: false };
    const { item, restored } = byFragmentNote(written);
    if (!restored) return { item: readLabel(item, hasRivals, specification), needsLabel: true };
    // Without a target the document is read for routing, where `rewrite` needs every label as it is written.
    return { item: undeclareSelectors(item, hasRivals, specification), needsLabel: target === undefined };
  });
  const usual = model.prefixesOf(results.map(({ item }) => item));
  return results.map(({ item, needsLabel }, index) => {
    const prefix = prefixOf(items[index] ?? item);
    return needsLabel && prefix !== usual[index] && !hasKeyNote(item) ? notingKey(item, prefix) : item;
  });
}

function write({ items }: Family, { specification }: Step): PathItem[] {
  const hasRivals = rivalsIn(items);
  const prefixes = model.prefixesOf(items);
  return items.map((flat, index) => {
    const prefix = prefixes[index] ?? '';
    if (prefix === '') return flat;
    const noted = byKeyNote(flat, (mark) => mark.endsWith('/..'));
    const plain = noted?.item ?? flat;
    const item = model.withNode(plain, declareSelectors(plain, hasRivals, specification));
    const readsBack = noted?.suffix === prefix || suffixOf(item) === `#${model.labelIn(prefix)}`;
    return readsBack ? withPrefix(item, prefix) : notingFragment(item, prefix, withPrefix);
  });
}

/**
 * `/AddMember/../teams/{id}`. The key is unique and valid, and a client that resolves the URL drops the first two
 * segments (RFC 3986, section 5.2.4), so it sends `/teams/7`.
 */
export const dotSegments: Encoding = {
  name: 'dot-segments',
  inKeys: true,
  announces: ({ items }) => items.some((item) => prefixOf(item) !== ''),
  read,
  write,
};

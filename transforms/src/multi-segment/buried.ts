import {
  declarationOf,
  model,
  openapi,
  RECORDS,
  tree,
  type Family,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { countOf } from '../keys/counts';
import { PARTED } from './parting';
import { recordedTemplate } from './restore';
import { pathOf } from './spans';

/** Finds the paths that an encoding of overloads has converted since they were spelled anew. */

const hasSpellingRecord = (node: Node | undefined): boolean =>
  tree
    .fields(node)
    .some(({ key, value }) => declarationOf(key)?.reader === 'spelling' || hasSpellingRecord(value)) ||
  tree.items(node).some(hasSpellingRecord);

/** A merge takes the records of a spelling into its own. */
function wasMerged({ entry: { value } }: PathItem): boolean {
  const merged = openapi
    .operationsOf(value)
    .flatMap((method) => tree.get(method.value, RECORDS.overloads.key) ?? []);
  const isMergedCopy = merged.length > 0 && tree.has(value, RECORDS.copy.key);
  return isMergedCopy || [tree.get(value, RECORDS.paths.key), ...merged].some(hasSpellingRecord);
}

const earlierKey = (item: PathItem): string =>
  openapi.withPath(item.entry.key, recordedTemplate(item) ?? pathOf(item));

/** Keys that only the spelling gave one shape, as `{name}` and `{name_1}`, and that were then read as overloads. */
const wasJoined = ({ items }: Family): boolean =>
  items.some(({ entry }) => tree.textAt(entry.value, RECORDS.from.key) === 'templates') &&
  new Set(items.map((item) => openapi.shapeOf(earlierKey(item)))).size > 1;

/** Overloads that the spelling gave different shapes, and that then lost the fragments which kept them apart. */
function separated(families: readonly Family[]): Set<Family> {
  const keysOf = ({ items }: Family): string[] => [
    ...new Set(items.filter(({ entry }) => !tree.has(entry.value, PARTED)).map(earlierKey)),
  ];
  const counts = countOf(families.flatMap(keysOf));
  return new Set(families.filter((family) => keysOf(family).some((key) => counts.get(key) !== 1)));
}

/** The items whose spelling can be taken back only after their encoding. */
export function buriedItems(specification: Specification): PathItem[] {
  if (![RECORDS.template, RECORDS.marker].some(({ key }) => tree.mayMention(specification.root, key)))
    return [];
  const families = model.familiesOf(specification);
  const apart = separated(families);
  return families.flatMap((family) =>
    apart.has(family) || wasJoined(family) ? family.items : family.items.filter(wasMerged),
  );
}

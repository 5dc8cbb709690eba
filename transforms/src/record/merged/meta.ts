import {
  dig,
  get,
  has,
  hashOf,
  isRecordKey,
  isTrue,
  items,
  mapOperations,
  omit,
  percentDecode,
  RECORDS,
  sectionOf,
  sequence,
  set,
  textAt,
  textsOf,
  withNode,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { PROSE } from '../../merge/operation';
import { USUAL_LAYOUT, type QueryLayout } from './query-branch';

/** The stored format of a merged operation. docs/records.md describes it. */

export const OVERLOADS = RECORDS.overloads.key;
export const META = RECORDS.meta.key;
export const VERSION = 1;

export interface Meta {
  /** The body property that `--tag` imposed. */
  readonly tag: string | undefined;
  /** The name of the exploded object. */
  readonly query: string | undefined;
  readonly layout: QueryLayout;
  /** The schemas that were made for the operation, and go when it is split. */
  readonly schemas: readonly string[];
  readonly checksum: string | undefined;
}

export function metaOf(operation: Node): Meta {
  const meta = get(operation, META);
  return {
    tag: textAt(meta, 'tag'),
    query: textAt(meta, 'query'),
    layout: {
      order: has(meta, 'queryFields') ? textsOf(get(meta, 'queryFields')) : USUAL_LAYOUT.order,
      explicit: isTrue(get(meta, 'queryOptional')),
    },
    schemas: textsOf(get(meta, 'schemas')),
    checksum: textAt(meta, 'checksum'),
  };
}

/** The encoding that wrote an operation, if it has a record. */
export const mergedBy = (operation: Node): string | undefined =>
  has(operation, OVERLOADS) || has(operation, META)
    ? (textAt(get(operation, META), 'encoding') ?? 'discriminator')
    : undefined;

export const schemaPath = (name: string, specification: Specification): string[] => [
  ...sectionOf('schemas', specification),
  name,
];

/**
 * Tells whether the operation has been edited since it was written: a hash of its prose, one of the rest, and
 * the number of overloads. An unedited one is split by its record alone, whichever release merged it.
 */
export function checksumOf(
  operation: Node,
  schemas: readonly string[],
  specification: Specification,
): string {
  const hex = (node: Node): string => (hashOf(node) >>> 0).toString(16).padStart(8, '0');
  const rest = [
    omit(operation, (key) => isRecordKey(key) || PROSE.includes(key)),
    ...schemas.map((name) => dig(specification.root, schemaPath(name, specification)) ?? null),
  ];
  return `${hex(omit(operation, (key) => !PROSE.includes(key)))}-${hex(sequence(rest))}-${items(get(operation, OVERLOADS)).length}`;
}

export function seal(item: PathItem, specification: Specification): PathItem {
  const sealed = mapOperations(item.entry.value, (operation) => {
    const meta = get(operation, META);
    if (!meta || has(meta, 'checksum')) return operation;
    return set(
      operation,
      META,
      set(meta, 'checksum', checksumOf(operation, textsOf(get(meta, 'schemas')), specification)),
    );
  });
  return withNode(item, sealed);
}

/** The last step of a reference, by which a record names a branch. */
export const branchName = (reference: string): string =>
  percentDecode(reference.slice(reference.lastIndexOf('/') + 1)).replace(/\s/g, '_');

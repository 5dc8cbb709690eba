import { groupBy } from '../group-by';
import { replaceSection } from '../openapi/components';
import type { Specification } from '../openapi/specification';
import { outlineOf, shapeOf } from '../openapi/template';
import { RECORDS } from '../record/table';
import { field, fields, get, has, keys } from '../source/tree/access';
import {
  editable,
  entryOf,
  keySpelling,
  mapValues,
  renameKey,
  set,
  withEntries,
  withKey,
  withValue,
} from '../source/tree/build';
import { commentsAround, leadOf } from '../source/tree/layout';
import type { Entry, Node } from '../source/tree/node';
import { exportItem, importItem } from './imported-item';
import { checkRecords, recordsIn } from './record';

export type Section = 'paths' | 'x-ms-paths';

/** A key of `paths` with its value and its place in the document. */
export interface PathItem {
  /** If the path item is a `$ref`, this has the content that it refers to. */
  readonly entry: Entry;
  readonly section: Section;
  /** Its position among the keys of both sections. Items with the same index keep the order in which they are given. */
  readonly index: number;
  /** The key before it in the document as read, or `null` for the first. */
  readonly previous: string | null;
  /**
   * If set, the item is written after this key instead of at `index`, provided the key exists. `null` puts it first.
   */
  readonly after?: string | null | undefined;
}

/** The path items whose keys have one shape. Readers and writers work on a family at a time. */
export interface Family {
  readonly shape: string;
  readonly items: readonly PathItem[];
}

export const withNode = (item: PathItem, node: Node): PathItem =>
  node === item.entry.value ? item : { ...item, entry: withValue(item.entry, node) };

export const rekeyed = (item: PathItem, key: string): PathItem =>
  key === item.entry.key ? item : { ...item, entry: withKey(item.entry, key) };

const SECTIONS: readonly Section[] = ['paths', 'x-ms-paths'];

/** Returns every entry of both sections as written, including extensions. */
export function writtenItems(root: Node): PathItem[] {
  let index = 0;
  let previous: string | null = null;
  return SECTIONS.flatMap((section) =>
    fields(get(root, section)).map((entry) => {
      const item = { entry, section, index: index++, previous };
      previous = entry.key;
      return item;
    }),
  );
}

const knownFamilies = new WeakMap<Specification, readonly Family[]>();

export function familiesOf(specification: Specification): readonly Family[] {
  if (!knownFamilies.has(specification)) knownFamilies.set(specification, findFamilies(specification));
  return knownFamilies.get(specification) ?? [];
}

/** Whether an entry is a path and not an extension. In `x-ms-paths` a path may omit its leading slash. */
export const isPathKey = ({ entry: { key }, section }: PathItem): boolean =>
  key.startsWith('/') || (section === 'x-ms-paths' && !key.startsWith('x-') && key !== '$ref');

function findFamilies(specification: Specification): Family[] {
  const paths: PathItem[] = [];
  for (const written of writtenItems(specification.root)) {
    if (written.entry.key === '$ref') {
      specification.report('warning', written.entry, {
        code: 'opaque-reference',
        cause: `all of ${written.section} is a $ref, which is not followed, so no key in it is converted`,
        hint: 'put the keys in this file, each with a $ref of its own',
      });
    }
    if (!isPathKey(written)) continue;
    paths.push(withNode(written, importItem(written.entry.value, specification)));
  }
  const families = groupBy(paths, ({ entry }) => shapeOf(entry.key));
  return [...families].map(([shape, items]) => ({ shape, items }));
}

export interface Replacement {
  readonly before: readonly PathItem[];
  readonly after: readonly PathItem[];
}

/** Returns the root with some path items replaced by others, after checking the records of those that go. */
export function replaceItems(specification: Specification, replacements: readonly Replacement[]): Node {
  checkRecords(fields(specification.root), specification, 'document');
  for (const { entry } of replacements.flatMap(({ before }) => before))
    checkRecords(recordsIn(entry.value, specification), specification);
  return replaceOwnItems(specification, replacements);
}

/** Works like `replaceItems` without the check, for path items that the step has just written itself. */
export function replaceOwnItems(specification: Specification, replacements: readonly Replacement[]): Node {
  const gone = new Set(replacements.flatMap(({ before }) => before.map(({ index }) => index)));
  const added = replacements.flatMap(({ after }) =>
    after.map((item) => withNode(item, exportItem(item.entry.value, specification))),
  );
  const all = inOrder([
    ...writtenItems(specification.root).filter(({ index }) => !gone.has(index)),
    ...added,
  ]);
  const [paths = [], msPaths = []] = SECTIONS.map((section) => {
    const entries = all.filter((item) => item.section === section).map(({ entry }) => entry);
    refuseCollisions(entries, fields(get(specification.root, section)), specification);
    return entries;
  });
  const { root } = specification;
  const withPaths = set(root, 'paths', withEntries(editable(get(root, 'paths')), paths), ['x-ms-paths']);
  return replaceMsPaths(withPaths, msPaths);
}

/** Refuses a repeated key, unless the document already had it repeated. */
function refuseCollisions(
  entries: readonly Entry[],
  before: readonly Entry[],
  specification: Specification,
): void {
  const allowed = new Map<string, number>();
  for (const { key } of before) allowed.set(key, (allowed.get(key) ?? 0) + 1);
  for (const entry of entries) {
    const left = allowed.get(entry.key) ?? 1;
    allowed.set(entry.key, left - 1);
    if (left > 0) continue;
    specification.fail(entry, {
      code: 'key-collision',
      cause: `two path items would get the key ${entry.key}`,
      hint: 'rename or remove one of them, and convert again',
    });
  }
}

/** This record keeps the position and the comments of an `x-ms-paths` that was emptied. */
const MS_PATHS_PLACE = RECORDS.msPaths.key;

function replaceMsPaths(root: Node, entries: readonly Entry[]): Node {
  const renamed = (from: string, to: string): Node => {
    return mapValues(renameKey(root, from, to), (value, key) =>
      key === to
        ? withEntries(editable(value), entries.length > 0 ? entries : [entryOf('empty', true)])
        : value,
    );
  };
  const order = keys(root);
  const afterPaths = order[order.indexOf('paths') + 1];
  const entry = field(root, 'x-ms-paths');
  if (entries.length > 0 && !entry && has(root, MS_PATHS_PLACE)) return renamed(MS_PATHS_PLACE, 'x-ms-paths');
  const special =
    entry &&
    (afterPaths !== entry.key ||
      (entry.origin?.source.format === 'yaml' && keySpelling(entry) !== entry.key) ||
      leadOf(entry).lines !== '' ||
      commentsAround(entry.value).length > 0);
  if (entries.length === 0 && special && fields(entry.value).length > 0)
    return renamed('x-ms-paths', MS_PATHS_PLACE);
  return replaceSection(root, ['x-ms-paths'], entries, afterPaths === undefined ? [] : [afterPaths]);
}

function inOrder(items: readonly PathItem[]): PathItem[] {
  const sorted = items.toSorted((a, b) => a.index - b.index);
  if (sorted.every(({ after }) => after === undefined)) return sorted;
  const byKey = new Map(sorted.map((item) => [item.entry.key, item]));
  let byOutline: Map<string, PathItem> | undefined;
  const find = (key: string): PathItem | undefined =>
    byKey.get(key) ??
    (byOutline ??= new Map(sorted.map((item) => [outlineOf(item.entry.key), item]))).get(outlineOf(key));

  const followers = new Map<PathItem | null, PathItem[]>();
  const standing: PathItem[] = [];
  for (const item of sorted) {
    const leader = typeof item.after === 'string' ? find(item.after) : item.after;
    if (leader === undefined) standing.push(item);
    else if (!followers.get(leader)?.push(item)) followers.set(leader, [item]);
  }
  // `sorted` is appended so that no item is lost if the recorded `after` keys form a cycle.
  const pending = [...(followers.get(null) ?? []), ...standing, ...sorted].reverse();
  const ordered = new Set<PathItem>();
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (ordered.has(item)) continue;
    ordered.add(item);
    for (const follower of (followers.get(item) ?? []).toReversed()) pending.push(follower);
  }
  return [...ordered];
}

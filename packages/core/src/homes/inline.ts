import { groupBy } from '../group-by';
import { isPathKey, writtenItems, type PathItem } from '../model/path-item';
import type { Role } from '../openapi/grammar';
import { mayHold } from '../openapi/searches';
import type { Specification } from '../openapi/specification';
import { shapeOf } from '../openapi/template';
import { RECORDS } from '../record/table';
import { dig, fields, get, has, isTrue } from '../source/tree/access';
import { editable, mappingOf, put, set, updateAt, withEntries, withValue } from '../source/tree/build';
import type { SourceFile } from '../source/file';
import { mayMention } from '../source/tree/needle';
import type { Entry, Node } from '../source/tree/node';
import { detectStyle } from '../source/print/style';
import { frameOfRoot, unframed, withOpeningComments } from './frame';
import {
  eachOperationOf,
  isInline,
  allHomes,
  mapEachOperation,
  partsOf,
  type FileRights,
  type Home,
  type Homes,
  type OperationHome,
  type Resident,
} from './home';
import { Parts } from './parts';
import { FILES, homesIn, takeRecord } from './record';
import { habitOf, referenceStyleOf, seenFromRoot } from './reference-style';

/**
 * The steps convert one file. So before they run, the path items and operations that lie in other files are written
 * into the root, in memory, and `distribute` takes them out again afterwards. No step needs to know about files.
 */

/** A family that has been brought into the root. */
export interface Inlined {
  /** Its keys as the root file has them, and as the steps see them. */
  readonly written: readonly PathItem[];
  readonly entries: readonly Entry[];
  /** Where it lies now. */
  readonly current: Homes;
  /** Where the author had it, if a conversion has changed that. */
  readonly recorded: Homes;
  readonly hasRecord: boolean;
}

/** A path item or an operation as the steps are to see it, with what was taken off it. */
interface Opened {
  readonly home: Home & { readonly resident: Resident };
  readonly record: Node | undefined;
}

/** Follows `value` to its part, if it is a `$ref` to one. `entry` is the key that it stands under. */
function open(entry: Entry, value: Node, role: Role, parts: Parts, specification: Specification): Opened {
  const { files } = specification;
  const found = parts.at(value) ?? {};
  const isAdded = isTrue(dig(found.node ?? value, [RECORDS.files.key, 'added']));
  const reopened = isAdded && found.part && found.node && withOpeningComments(found.part, found.node);
  const { part, node = value, beside, obstacle } = { ...found, ...reopened };
  const content = {
    node: part?.path.length === 0 ? unframed(node) : node,
    role,
    file: part?.file ?? files.entry,
  };
  // The references of an inline operation have been rebased with those of its path item.
  const isRebased = role === 'operation' && !part;
  const references = isRebased ? habitOf() : referenceStyleOf(content, files);
  const { record, rest } = takeRecord(isRebased ? node : seenFromRoot(content, files), specification);
  const resident = { entry, node: rest, references };
  return { home: { key: entry.key, part, beside, obstacle, references, isAdded, resident }, record };
}

function inlineFamily(written: PathItem[], parts: Parts, specification: Specification): Inlined {
  const items: Home[] = [];
  const operations: OperationHome[] = [];
  const opened: Opened[] = [];
  const entries = written.map(({ entry }) => {
    const item = open(entry, entry.value, 'pathItems', parts, specification);
    const node = mapEachOperation(item.home.resident.node, (value, method) => {
      const operation = open(entry, value, 'operation', parts, specification);
      operations.push({ ...operation.home, method });
      opened.push(operation);
      return operation.home.resident.node;
    });
    items.push({ ...item.home, resident: { ...item.home.resident, node } });
    opened.push(item);
    return withValue(entry, node);
  });

  const recorded = allHomes(
    opened.map(({ home, record }) =>
      homesIn(record, home.part?.frame ?? frameOfRoot(specification), specification),
    ),
  );
  // If the files have been bundled since, the author no longer wants them.
  const isBundled =
    [...items, ...operations].every(isInline) &&
    [recorded.items[0], recorded.operations[0]].some((home) => home?.part);
  // The records that were kept out of the root return to the first path item.
  const parked = opened.flatMap(({ record }) => fields(get(record, 'pathItem')));
  const withParked = (entry: Entry): Entry =>
    withValue(
      entry,
      parked.reduce((node: Node, record) => put(node, record), entry.value),
    );
  return {
    written,
    entries: entries.map((entry, index) => (index === 0 ? withParked(entry) : entry)),
    current: { items, operations },
    recorded: isBundled ? allHomes([]) : recorded,
    hasRecord: opened.some(({ record }) => record),
  };
}

/** New nodes are compared with those of one file and printed in another, so the files of a family share a style. */
function shareStyle({ current }: Inlined, { files }: Specification): void {
  const sources = [...new Set(partsOf(current).map(({ file }) => files.get(file) as SourceFile))];
  const [first] = sources;
  if (!first) return;
  const style = detectStyle(
    { ...first.source, text: sources.map(({ source }) => source.text).join('') },
    first.root,
  );
  for (const file of sources) file.style = style;
  // An anchor may move to the root, in a schema that becomes a component.
  files.root.source.hasAnchors ||= sources.some(({ source }) => source.hasAnchors);
}

const referencesOf = ({ entry: { value } }: PathItem): Node[] =>
  [value, ...eachOperationOf(value).map(({ node }) => node)].filter((node) => has(node, '$ref'));

const mentions = (items: readonly PathItem[], key: string): boolean =>
  items.some(({ entry }) => mayMention(entry.value, key));

/** Replaces the entries of `paths` and `x-ms-paths`, given by their index in `writtenItems`. */
export function withPathEntries(root: Node, replaced: ReadonlyMap<number, Entry>): Node {
  return [...groupBy(writtenItems(root), ({ section }) => section)].reduce((result, [section, items]) => {
    if (!items.some(({ index }) => replaced.has(index))) return result;
    const entries = items.map(({ index, entry }) => replaced.get(index) ?? entry);
    return set(result, section, withEntries(editable(get(root, section)), entries));
  }, root);
}

/** Without `rights` no other file may change, and parts are inlined only if the steps must see records in them. */
export function inlineParts(
  original: Specification,
  rights: FileRights | undefined,
): { specification: Specification; families: Inlined[] } {
  const { files } = original;
  const unchanged = { specification: original, families: [] };
  const isWanted = (file: string): boolean =>
    rights !== undefined || mayHold(files.get(file)?.root as Node, 'records');
  if (!files.names.slice(1).some(isWanted) && !mayMention(original.root, FILES)) return unchanged;

  const parts = new Parts(original, rights);
  const families = [
    ...groupBy(writtenItems(original.root).filter(isPathKey), ({ entry }) => shapeOf(entry.key)),
  ]
    .filter(
      ([, items]) =>
        mentions(items, FILES) ||
        // A family that was merged into the root stays there.
        (!mentions(items, RECORDS.import.key) && items.flatMap(referencesOf).some((node) => parts.at(node))),
    )
    .map(([, items]) => inlineFamily(items, parts, original));
  const holdsRecords = ({ hasRecord, current }: Inlined): boolean =>
    hasRecord || partsOf(current).some(({ file }) => isWanted(file));
  if (!rights && !families.some(holdsRecords)) return unchanged;

  const entries = families.flatMap(({ written, entries }) =>
    written.map(({ index }, at) => [index, entries[at] as Entry] as const),
  );
  let specification = original.with(withPathEntries(original.root, new Map(entries)));
  for (const family of families) shareStyle(family, original);
  // The steps must not find a link or a reference twice.
  for (const { file, path } of families.flatMap(({ current }) => partsOf(current)))
    specification = specification.with(
      updateAt(specification.rootOf(file), path, () => mappingOf([])),
      file,
    );
  return { specification, families };
}

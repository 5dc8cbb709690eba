import { groupBy } from '../../group-by';
import { asMapping, asSequence, child, fields, glanceAt, has, isMergeKey, unalias } from './access';
import { commentsAround, fitsInFlow } from './layout';
import {
  isCollection,
  isPristine,
  newCollection,
  newEntry,
  newScalar,
  type Alias,
  type Collection,
  type Entry,
  type Mapping,
  type Node,
  type Scalar,
  type Sequence,
} from './node';
import { writtenKey } from '../print/key';
import { spellLike } from '../print/quoting';

/** Builds new nodes, and edited copies of nodes that keep their layout. */

/** A node, or plain data to make one from. Fields that are `undefined` are left out. */
export type Value = Node | string | number | boolean | null | readonly Value[] | Fields;
export interface Fields {
  readonly [key: string]: Value | undefined;
}

function isNode(value: object): value is Node {
  const node = value as Node;
  if (node.kind === 'scalar') return node.type !== undefined && 'text' in node;
  return node.kind === 'alias' ? node.target !== undefined : isCollection(node) && node.style !== undefined;
}

export function nodeOf(value: Value): Node {
  if (value === null) return newScalar('null', 'null');
  if (typeof value !== 'object') return newScalar(typeof value as Scalar['type'], String(value));
  if (Array.isArray(value)) return sequence(value as readonly Value[]);
  return isNode(value) ? value : mapping(value as Fields);
}

export const entryOf = (key: string, value: Value): Entry => newEntry(key, nodeOf(value));

export const mappingOf = (entries: readonly Entry[]): Mapping => newCollection('mapping', entries, 'block');

export const sequenceOf = (entries: readonly Entry[]): Sequence =>
  newCollection('sequence', entries, 'block');

/**
 * Builds a mapping with keys that the program chooses. For a document's keys use `mappingOf`: JavaScript objects
 * reorder keys such as `200`.
 */
export function mapping(values: Fields): Mapping {
  const entries: Entry[] = [];
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) entries.push(entryOf(key, value));
  }
  return mappingOf(entries);
}

export const sequence = (values: readonly Value[]): Sequence =>
  sequenceOf(values.map((value) => entryOf('', value)));

/** Marks a small collection to be written on one line, if the file writes short collections that way. */
export function short<T extends Collection>(node: T): T {
  return isShort(node.entries)
    ? newCollection(node.kind, node.entries, 'short', node.origin, node.anchor, node.tag)
    : node;
}

function isShort(entries: readonly Entry[]): boolean {
  let length = 0;
  for (const { key, value } of entries) {
    length += key.length + (value.kind === 'scalar' ? value.text.length + 2 : 30);
    if (length > 72 || !fitsInFlow(value)) return false;
  }
  return true;
}

export function shortList(values: readonly Value[]): Sequence {
  const entries = values.map((value) => entryOf('', value));
  return newCollection('sequence', entries, isShort(entries) ? 'short' : 'block');
}

function hasEntries(node: Collection, entries: readonly Entry[]): boolean {
  const own = node.entries;
  if (entries.length !== own.length) return false;
  for (let index = 0; index < own.length; index++) if (entries[index] !== own[index]) return false;
  return true;
}

/**
 * Replaces a collection's entries. If that undoes all edits, it returns the original node, whose text can be copied.
 */
export function withEntries<T extends Collection>(node: T, entries: readonly Entry[]): T {
  if (hasEntries(node, entries)) return node;
  const read = node.origin?.node;
  if (
    read !== node &&
    isCollection(read) &&
    read.style === node.style &&
    read.anchor === node.anchor &&
    hasEntries(read, entries)
  )
    return read as T;
  return newCollection(node.kind, entries, node.style, node.origin, node.anchor, node.tag);
}

export const withValue = (entry: Entry, value: Node): Entry =>
  value === entry.value ? entry : newEntry(entry.key, value, entry.origin, entry.spelling);

export const keySpelling = ({ key, origin, spelling }: Entry): string | undefined =>
  spelling ?? (origin?.key === key ? writtenKey(origin) : undefined);

/** Changes the key of an entry, keeping its comments and its quotes. */
export const withKey = (entry: Entry, key: string): Entry =>
  key === entry.key ? entry : newEntry(key, entry.value, entry.origin, spellLike(keySpelling(entry), key));

export function scalarSpelling(node: Node): string | undefined {
  if (node.kind !== 'scalar' || node.anchor !== undefined || node.tag !== undefined) return undefined;
  return isPristine(node) ? node.origin.source.text.slice(node.origin.start, node.origin.end) : node.spelling;
}

/** Replaces the text of a scalar with a string, keeping its quotes and its comment. */
export function withText(node: Node, text: string): Node {
  if (node.kind === 'scalar' && node.text === text) return node;
  return newScalar('string', text, node.origin, undefined, undefined, spellLike(scalarSpelling(node), text));
}

/** Copies a node's data without its comments, anchors or aliases. The copy is safe to put anywhere, in any file. */
export function detach(node: Node): Scalar | Collection {
  const meant = unalias(node) as Scalar | Collection;
  if (meant.kind === 'scalar') return newScalar(meant.type, meant.text, undefined, undefined, meant.tag);
  const entries = glanceAt(meant).map(({ key, value }) => newEntry(key, detach(value)));
  const wasShort =
    meant.style === 'short' || (meant.style === 'flow' && meant.origin?.source.format !== 'json');
  return newCollection(meant.kind, entries, wasShort ? 'short' : 'block', undefined, undefined, meant.tag);
}

const inFlowStyle = (node: Scalar | Collection): Node =>
  node.kind === 'scalar'
    ? node
    : newCollection(
        node.kind,
        node.entries.map((entry) => withValue(entry, inFlowStyle(entry.value as Scalar | Collection))),
        'flow',
        undefined,
        undefined,
        node.tag,
      );

/** Prepares a node for insertion into `holder`. A node that cannot keep its text in a flow collection is restyled. */
export const fitted = (node: Node, holder: Node | undefined): Node =>
  isCollection(holder) && holder.style === 'flow' && holder.entries.length > 0 && !fitsInFlow(node)
    ? inFlowStyle(detach(node))
    : node;

/** Marks the anchor of a copy that replaced an alias. `repairAnchors` restores the alias when it can. */
export const COPY_SUFFIX = /--copy\d*$/;

export function copyOfAlias(alias: Alias): Scalar | Collection {
  const copy = { ...detach(alias.target), anchor: `${alias.name.replace(COPY_SUFFIX, '')}--copy` };
  if (commentsAround(alias).length === 0) return copy;
  return copy.kind === 'scalar'
    ? { ...copy, origin: alias.origin }
    : { ...copy, origin: alias.origin, style: 'flow' };
}

/** Returns a mapping that is safe to edit. An alias is copied first, so that its anchor's other uses do not change. */
export function editable(node: Node | undefined): Mapping {
  if (node?.kind === 'mapping') return node;
  return node?.kind === 'alias' && asMapping(node) ? (copyOfAlias(node) as Mapping) : mappingOf([]);
}

export function editableSequence(node: Node | undefined): Sequence {
  if (node?.kind === 'sequence') return node;
  return node?.kind === 'alias' && asSequence(node) ? (copyOfAlias(node) as Sequence) : sequenceOf([]);
}

/** Replaces the value of a key. A new key goes before the first existing key that `before` lists, or else last. */
export function put(node: Node | undefined, entry: Entry, before: readonly string[] = []): Mapping {
  const holder = editable(node);
  const { entries } = holder;
  const at = entries.findIndex(({ key }) => key === entry.key);
  if (at >= 0) return withEntries(holder, entries.with(at, withValue(entries[at] as Entry, entry.value)));
  const next = entries.findIndex(({ key }) => before.includes(key));
  return withEntries(holder, entries.toSpliced(next < 0 ? entries.length : next, 0, entry));
}

/** Renames a key, keeping its position and its comments. */
export function renameKey(node: Node, from: string, to: string): Mapping {
  const holder = editable(node);
  return withEntries(
    holder,
    holder.entries.map((entry) => (entry.key === from ? withKey(entry, to) : entry)),
  );
}

export const set = (node: Node | undefined, key: string, value: Value, before?: readonly string[]): Mapping =>
  put(node, entryOf(key, value), before);

export function omit(node: Node, unwanted: string | ((key: string) => boolean)): Node {
  if (typeof unwanted === 'string') return has(node, unwanted) ? omit(node, (key) => key === unwanted) : node;
  const all = fields(node);
  const kept = all.filter(({ key }) => !unwanted(key));
  if (kept.length === all.length) return node;
  if (node.kind === 'mapping' && node.entries === all) return withEntries(node, kept);
  const matches = ({ key }: Entry): boolean => unwanted(key);
  const holder = editable(node);
  const inherited = holder.entries.some(
    (entry) => isMergeKey(entry) && fields(withEntries(holder, [entry])).some(matches),
  );
  return withEntries(
    holder,
    (inherited ? fields(holder) : holder.entries).filter((entry) => !matches(entry)),
  );
}

/** Maps the values of a mapping or sequence; `undefined` removes one. Returns the same node if nothing changes. */
export function mapValues(
  node: Node,
  change: (value: Node, key: string, index: number) => Node | undefined,
): Node {
  const meant = unalias(node);
  if (!isCollection(meant)) return node;
  const before = meant.kind === 'mapping' ? fields(meant) : meant.entries;
  if (meant !== node || before !== meant.entries) return mapSharedValues(node, before, change);
  let after: Entry[] | undefined;
  for (let index = 0; index < before.length; index++) {
    const entry = before[index] as Entry;
    const changed = change(entry.value, entry.key, index);
    if (changed !== entry.value) after ??= before.slice(0, index);
    if (after && changed) after.push(withValue(entry, changed));
  }
  return after ? withEntries(meant, after) : node;
}

/** Does the work of `mapValues` for an alias or a mapping with `<<`, whose values are shared with another place. */
function mapSharedValues(
  node: Node,
  before: readonly Entry[],
  change: Parameters<typeof mapValues>[1],
): Node {
  const after = before.map(({ key, value }, index) => change(value, key, index));
  const isKept = (index: number): boolean => after[index] === before[index]?.value;
  if (before.every((_, index) => isKept(index))) return node;
  const meant = unalias(node) as Collection;
  if (before !== meant.entries) return withMergedValues(node, before, after);
  const copy = meant.kind === 'mapping' ? editable(node) : editableSequence(node);
  return mapValues(copy, (value, _, index) => (isKept(index) ? value : after[index]));
}

/** Changes values that `<<` merges in by overriding them with own keys, so that the `<<` can stay. */
const withMergedValues = (node: Node, before: readonly Entry[], after: readonly (Node | undefined)[]): Node =>
  before.reduce((result: Node, { key, value }, index) => {
    const changed = after[index];
    return changed === value ? result : changed ? set(result, key, changed) : omit(result, key);
  }, node);

/** A change to the node at a path. */
export type Update = readonly [path: readonly string[], change: (found: Node) => Node];

/** Changes the nodes at many paths that exist, and copies each collection on the way only once. */
export function updateAll(node: Node, updates: readonly Update[], depth = 0): Node {
  const byStep = groupBy(updates, ([path]) => path[depth]);
  const own = (byStep.get(undefined) ?? []).reduce((result, [, change]) => change(result), node);
  if (byStep.size === Number(byStep.has(undefined))) return own;
  const isList = asSequence(own) !== undefined;
  return mapValues(own, (value, key, index) => {
    const inner = byStep.get(isList ? String(index) : key);
    return inner ? updateAll(value, inner, depth + 1) : value;
  });
}

/** Changes the node at a path, making the mappings on the way if they are missing. */
export function updateAt(
  node: Node | undefined,
  path: readonly string[],
  change: (found: Node | undefined) => Node,
): Node {
  const [step, ...rest] = path;
  if (step === undefined) return change(node);
  const before = child(node, step);
  const after = updateAt(before, rest, change);
  if (node && after === before) return node;
  return node && asSequence(node)
    ? mapValues(node, (value, _, index) => (index === Number(step) ? after : value))
    : set(node, step, after);
}

import type { Collection, Entry, Mapping, Node, Scalar, Sequence } from './node';

/** Reads the tree as data. These functions resolve YAML aliases and `<<`, and accept `undefined` in place of a node. */

type Maybe = Node | undefined;

export const unalias = (node: Maybe): Scalar | Collection | undefined =>
  node?.kind === 'alias' ? node.target : node;

export function asMapping(node: Maybe): Mapping | undefined {
  const meant = unalias(node);
  return meant?.kind === 'mapping' ? meant : undefined;
}

export function asSequence(node: Maybe): Sequence | undefined {
  const meant = unalias(node);
  return meant?.kind === 'sequence' ? meant : undefined;
}

const NONE: readonly Entry[] = [];

export function isMergeKey(entry: Entry): boolean {
  if (entry.key !== '<<' || unalias(entry.value)?.kind === 'scalar') return false;
  return entry.origin?.source.text[entry.origin.head] === '<';
}

const mergedFields = new WeakMap<Mapping, readonly Entry[]>();

/** Returns the entries of a mapping, including those that `<<` merges in. */
export function fields(node: Maybe): readonly Entry[] {
  const mapping = node?.kind === 'alias' ? node.target : node;
  if (mapping?.kind !== 'mapping') return NONE;
  const { entries } = mapping;
  if (entries.length <= INDEXED) {
    for (let at = 0; at < entries.length; at++)
      if ((entries[at] as Entry).key === '<<') return withMerges(entries);
    return entries;
  }
  if (mapping.origin?.source.hasMergeKeys === false) return entries;
  let found = mergedFields.get(mapping);
  if (!found) mergedFields.set(mapping, (found = withMerges(entries)));
  return found;
}

/** Returns a collection's entries without caching them, to save memory in a walk that visits each node once. */
export function glanceAt(node: Collection): readonly Entry[] {
  if (node.glance && node.origin?.source.hasMergeKeys === false) return node.glance();
  return node.kind === 'mapping' ? fields(node) : node.entries;
}

function withMerges(entries: readonly Entry[]): readonly Entry[] {
  if (!entries.some(isMergeKey)) return entries;
  const seen = new Set(entries.map(({ key }) => key));
  return entries.flatMap((entry) => {
    if (!isMergeKey(entry)) return [entry];
    const sources = asSequence(entry.value) ? items(entry.value) : [entry.value];
    return sources.flatMap(fields).filter(({ key }) => !seen.has(key) && seen.add(key));
  });
}

const INDEXED = 16;
const indexes = new WeakMap<readonly Entry[], Map<string, Entry>>();

/** Finds the entry with a key. If the key is repeated, the last one wins, as in most tools. */
export function field(node: Maybe, key: string): Entry | undefined {
  const mapping = node?.kind === 'alias' ? node.target : node;
  if (mapping?.kind !== 'mapping') return undefined;
  const own = mapping.entries;
  // This is the hottest function, so it uses a plain loop: a closure or `for of` would allocate on every call.
  for (let at = own.length - 1; own.length <= INDEXED; at--) {
    if (at < 0) return undefined;
    const entry = own[at] as Entry;
    const found = entry.key;
    if (found === '<<') break;
    if (found === key) return entry;
  }
  return fieldAmong(fields(mapping), key);
}

function fieldAmong(entries: readonly Entry[], key: string): Entry | undefined {
  if (entries.length <= INDEXED) return entries.findLast((entry) => entry.key === key);
  let index = indexes.get(entries);
  if (!index) {
    indexes.set(entries, (index = new Map<string, Entry>()));
    for (const entry of entries) index.set(entry.key, entry);
  }
  return index.get(key);
}

export const get = (node: Maybe, key: string): Maybe => field(node, key)?.value;

export const has = (node: Maybe, key: string): boolean => field(node, key) !== undefined;

export const keys = (node: Maybe): string[] => fields(node).map(({ key }) => key);

export const items = (node: Maybe): Node[] => asSequence(node)?.entries.map(({ value }) => value) ?? [];

/** Follows one segment of a JSON pointer. */
export function child(node: Maybe, step: string): Maybe {
  const sequence = asSequence(node);
  if (!sequence) return get(node, step);
  return /^(?:0|[1-9]\d*)$/.test(step) ? sequence.entries[Number(step)]?.value : undefined;
}

export const dig = (node: Maybe, path: readonly string[]): Maybe => path.reduce(child, node);

/** Returns the text of any scalar except null: `version: 1` and `version: '1'` both give `1`. */
export function textOf(node: Maybe): string | undefined {
  const meant = unalias(node);
  return meant?.kind === 'scalar' && meant.type !== 'null' ? meant.text : undefined;
}

export function stringOf(node: Maybe): string | undefined {
  const meant = unalias(node);
  return meant?.kind === 'scalar' && meant.type === 'string' ? meant.text : undefined;
}

export const textAt = (node: Maybe, key: string): string | undefined => textOf(get(node, key));

export function textsOf(node: Maybe): string[] {
  const texts: string[] = [];
  for (const { value } of asSequence(node)?.entries ?? NONE) {
    const text = textOf(value);
    if (text !== undefined) texts.push(text);
  }
  return texts;
}

export function isTrue(node: Maybe): boolean {
  const meant = unalias(node);
  return meant?.kind === 'scalar' && meant.type === 'boolean' && meant.text.toLowerCase() === 'true';
}

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Converts a node to plain JavaScript data. Numbers may lose digits, so never write the result back. */
export function toData(node: Maybe): Json {
  const meant = unalias(node);
  if (meant?.kind === 'mapping')
    return Object.fromEntries(fields(meant).map(({ key, value }) => [key, toData(value)]));
  if (meant?.kind === 'sequence') return items(meant).map(toData);
  if (!meant || meant.type === 'null') return null;
  return meant.type === 'string' ? meant.text : meant.type === 'number' ? Number(meant.text) : isTrue(meant);
}

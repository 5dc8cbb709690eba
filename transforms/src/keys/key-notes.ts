import { RECORDS, type Entry, type Node, type PathItem } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** What a path item remembers when its key alone would not bring the earlier key back. */

/** On a key in another encoding: the fragment that it `was`, as long as the key still ends as it did `for`. */
const FRAGMENT = RECORDS.fragment.key;
/** On a fragment key: how the key ended in the encoding that it was read from. */
const KEY = RECORDS.suffix.key;

export const suffixOf = ({ entry }: PathItem): string => openapi.splitKey(entry.key).suffix;

export const prefixOf = ({ entry }: PathItem): string => openapi.splitKey(entry.key).prefix;

/** What sets a key apart from the plain path: its suffix, or the prefix of `dot-segments`. */
export const markOf = (item: PathItem): string => prefixOf(item) + suffixOf(item);

export const withPrefix = (item: PathItem, prefix: string): PathItem =>
  model.rekeyed(item, prefix + openapi.splitKey(item.entry.key).path);

export const withSuffix = (item: PathItem, suffix: string): PathItem =>
  model.rekeyed(item, openapi.splitKey(item.entry.key).path + suffix);

/** Gives the item a new suffix or prefix, and a note of the fragment that it had. */
export function notingFragment(item: PathItem, mark: string, rekey = withSuffix): PathItem {
  const note = tree.short(tree.mapping({ was: suffixOf(item), for: mark }));
  return rekey(model.withNode(item, tree.set(item.entry.value, FRAGMENT, note)), mark);
}

export const hasFragmentNote = ({ entry }: PathItem): boolean => tree.has(entry.value, FRAGMENT);

/** The item without its note of a fragment, under that fragment unless the key has been edited since. */
export function byFragmentNote(item: PathItem): { item: PathItem; restored: boolean } {
  const note = tree.get(item.entry.value, FRAGMENT);
  const was = tree.stringOf(tree.get(note, 'was'));
  const plain = model.withNode(item, tree.omit(item.entry.value, FRAGMENT));
  const restored = was !== undefined && tree.stringOf(tree.get(note, 'for')) === markOf(item);
  return { item: restored ? withSuffix(plain, was) : plain, restored };
}

export const notingKey = (item: PathItem, suffix: string | Node): PathItem =>
  model.withNode(item, tree.set(item.entry.value, KEY, suffix));

/** The suffix that the item had and the item without the note, if `suits` the note is for the caller. */
export function byKeyNote(
  item: PathItem,
  suits: (suffix: string) => boolean,
): { item: PathItem; suffix: string } | undefined {
  const suffix = tree.stringOf(tree.get(item.entry.value, KEY));
  return suffix !== undefined && suits(suffix)
    ? { item: model.withNode(item, tree.omit(item.entry.value, KEY)), suffix }
    : undefined;
}

export const hasKeyNote = ({ entry }: PathItem): boolean => tree.has(entry.value, KEY);

/** How a key in double quotes starts, up to its suffix. */
function quotedPath(entry: Entry): string | undefined {
  const spelling = tree.keySpelling(tree.withKey(entry, openapi.splitKey(entry.key).path));
  return tree.keySpelling(entry)?.startsWith('"') ? spelling?.slice(0, -1) : undefined;
}

const escaped = (text: string): string =>
  `"${text.replace(/[^ ]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;

/** The invisible end of a key for a note: with the key's own escapes, or else so that it can be seen. */
export function invisibleSuffixOf(item: PathItem): Node {
  const [text, written, path] = [suffixOf(item), tree.keySpelling(item.entry), quotedPath(item.entry)];
  if (/^ +$/.test(text)) return tree.nodeOf(text);
  const spelling = path && written?.startsWith(path) ? `"${written.slice(path.length)}` : escaped(text);
  return { kind: 'scalar', type: 'string', text, spelling };
}

/** An item that has its invisible end again, with the escapes of the note that `noted` has. */
export function withNotedEscapes(item: PathItem, noted: PathItem): PathItem {
  const note = tree.get(noted.entry.value, KEY);
  const [path, end] = [quotedPath(noted.entry), note && tree.scalarSpelling(note)];
  if (!path || !end?.startsWith('"') || tree.stringOf(note) !== suffixOf(item)) return item;
  return { ...item, entry: { ...item.entry, spelling: path + end.slice(1) } };
}

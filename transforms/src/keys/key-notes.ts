import {
  get,
  mapping,
  omit,
  RECORDS,
  rekeyed,
  set,
  short,
  splitKey,
  stringOf,
  withNode,
  type PathItem,
} from '@oas-xform/core';

/** What a path item remembers when its key alone would not bring the earlier key back. */

/** On a key in another encoding: the fragment that it `was`, as long as the key still ends as it did `for`. */
const FRAGMENT = RECORDS.fragment.key;
/** On a fragment key: how the key ended in the encoding that it was read from. */
const KEY = RECORDS.suffix.key;

export const suffixOf = ({ entry }: PathItem): string => splitKey(entry.key).suffix;

export const withSuffix = (item: PathItem, suffix: string): PathItem =>
  rekeyed(item, splitKey(item.entry.key).path + suffix);

/** The item under a new suffix, with a note of its fragment. */
export const notingFragment = (item: PathItem, suffix: string): PathItem =>
  withSuffix(
    withNode(item, set(item.entry.value, FRAGMENT, short(mapping({ was: suffixOf(item), for: suffix })))),
    suffix,
  );

export const hasFragmentNote = ({ entry }: PathItem): boolean => get(entry.value, FRAGMENT) !== undefined;

/** The item without its note of a fragment, under that fragment unless the key has been edited since. */
export function byFragmentNote(item: PathItem): { item: PathItem; restored: boolean } {
  const note = get(item.entry.value, FRAGMENT);
  const was = stringOf(get(note, 'was'));
  const plain = withNode(item, omit(item.entry.value, FRAGMENT));
  const restored = was !== undefined && stringOf(get(note, 'for')) === suffixOf(item);
  return { item: restored ? withSuffix(plain, was) : plain, restored };
}

export const notingKey = (item: PathItem, suffix: string): PathItem =>
  withNode(item, set(item.entry.value, KEY, suffix));

/** The suffix that the item had and the item without the note, if `suits` the note is for the caller. */
export function byKeyNote(
  item: PathItem,
  suits: (suffix: string) => boolean,
): { item: PathItem; suffix: string } | undefined {
  const suffix = stringOf(get(item.entry.value, KEY));
  return suffix !== undefined && suits(suffix)
    ? { item: withNode(item, omit(item.entry.value, KEY)), suffix }
    : undefined;
}

export const hasKeyNote = ({ entry }: PathItem): boolean => get(entry.value, KEY) !== undefined;

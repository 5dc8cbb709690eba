import { ConversionError } from '../../diagnostic';
import { isCollection, isPristine, type Entry, type Node, type Source } from './node';
import { positionAt } from './source-text';
import { trailTo } from './trail';

/**
 * Handles keys that a mapping has more than once. YAML forbids them and JSON advises against them, but people write
 * them, and most tools take the last. The tree keeps every entry: `fields` lists them all, and `get` returns the last.
 */

const NONE: readonly Entry[] = [];
const MOST_COMPARED = 8;

/** Returns the entries that repeat an earlier key. `<<` may appear several times. */
export function repeatedEntries(entries: readonly Entry[]): readonly Entry[] {
  const seen = entries.length > MOST_COMPARED ? new Set<string>() : undefined;
  let repeated: Entry[] | undefined;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    let isRepeated = seen?.has(entry.key) ?? false;
    if (seen) seen.add(entry.key);
    else for (let other = 0; other < index; other++) isRepeated ||= entries[other]?.key === entry.key;
    if (isRepeated && entry.key !== '<<') (repeated ??= []).push(entry);
  }
  return repeated ?? NONE;
}

const isNewlyRepeated = ({ key, origin }: Entry): boolean =>
  origin?.key !== key || !origin.source.repeatedKeys.has(origin.head);

/** Finds an entry, at any depth, that repeats a key although it did not in its source file. */
export function newlyRepeatedWithin(node: Node): Entry | undefined {
  if (!isCollection(node) || isPristine(node)) return undefined;
  const { entries } = node;
  const repeated = node.kind === 'mapping' && entries.length > 1 ? repeatedEntries(entries) : NONE;
  let found = repeated === NONE ? undefined : repeated.find(isNewlyRepeated);
  for (let index = 0; index < entries.length; index++) {
    const { value } = entries[index] as Entry;
    if (value.kind !== 'scalar') found ??= newlyRepeatedWithin(value);
  }
  return found;
}

export interface Repetition {
  readonly key: string;
  /** The entries that lead from the root to the mapping. */
  readonly trail: readonly Entry[];
  /** The two or more entries that have the key. */
  readonly entries: readonly Entry[];
}

/** Lists the repeated keys of an unedited file, in the order of the text. */
export function repetitionsIn({ source, root }: { source: Source; root: Node }): Repetition[] {
  const repetitions: Repetition[] = [];
  const listed = new Set<number | undefined>();
  for (const offset of [...source.repeatedKeys].sort((a, b) => a - b)) {
    if (listed.has(offset)) continue;
    const trail = trailTo(root, offset);
    const key = trail.pop()?.key ?? '';
    const holder = trail.at(-1)?.value ?? root;
    const entries = isCollection(holder) ? holder.entries.filter((entry) => entry.key === key) : [];
    for (const { origin } of entries) listed.add(origin?.head);
    if (entries.length > 1) repetitions.push({ key, trail, entries });
  }
  return repetitions;
}

/**
 * Describes a repetition for a message. It names the line of the first entry, since the message points at the second.
 */
export function describeRepetition({ key, entries }: Omit<Repetition, 'trail'>): string {
  const first = entries[0]?.origin;
  const times = entries.length === 2 ? 'twice' : `${entries.length} times`;
  const where = first ? `, first on line ${positionAt(first.source, first.head).line}` : '';
  return `the key ${JSON.stringify(key)} appears ${times} in one mapping${where}`;
}

export const REPEATED_KEY_HINT = 'remove or rename one of them; tools disagree on which one counts';

/** Throws on any repeated key. This is for files that must be unambiguous throughout, such as a configuration. */
export function refuseRepeatedKeys(file: { source: Source; root: Node }): void {
  const [repetition] = repetitionsIn(file);
  if (!repetition) return;
  throw new ConversionError(positionAt(file.source, repetition.entries[1]?.origin?.head ?? 0), {
    code: 'repeated-key',
    cause: describeRepetition(repetition),
    hint: REPEATED_KEY_HINT,
  });
}

import { ADDITIONAL, holdsOperations } from './operation';
import type { Specification } from './specification';
import { fields } from '../source/tree/access';
import { isCollection, type Entry, type Node } from '../source/tree/node';
import {
  describeRepetition,
  newlyRepeatedWithin,
  REPEATED_KEY_HINT,
  repetitionsIn,
  type Repetition,
} from '../source/tree/repeated-keys';

/** The encoding that reads a repeated method or path as overloads. */
const REPEATED = 'repeated';

const OVERLOADS_HINT =
  'these are overloads, of which most tools see only one; --to fragment gives each a key of its own';

const isPathSection = (entry: Entry | undefined): boolean =>
  entry?.key === 'paths' || entry?.key === 'x-ms-paths';

/** Whether a repeated key is a path or a method. Outside the root file, a path item can be anywhere. */
function showsOverloads({ key, trail, entries }: Repetition, inRootFile: boolean): boolean {
  if (key.startsWith('/')) return trail.length === 1 && isPathSection(trail[0]);
  const isAdditional = trail.at(-1)?.key === ADDITIONAL;
  const depth = trail.length - Number(isAdditional);
  const inPathItem = isPathSection(trail[0]) ? depth === 2 : trail[1]?.key === 'pathItems';
  return (inPathItem || !inRootFile) && (isAdditional || entries.every(holdsOperations));
}

/** Returns all values under a key, which may be repeated, or the items of a list. */
const childrenOf = (node: Node, { key }: Entry): Node[] =>
  isCollection(node) ? node.entries.flatMap((entry) => (entry.key === key ? entry.value : [])) : [];

/** Whether a repeated key's entries are all unchanged and in place. Their path item may have a new key. */
function isUntouched({ trail, entries }: Repetition, root: Node): boolean {
  const holdsAll = (holder: Node): boolean =>
    entries.every(({ key, value }) => fields(holder).some((own) => own.key === key && own.value === value));
  const leadsToThem = (start: Node, steps: readonly Entry[]): boolean =>
    steps.reduce((nodes, step) => nodes.flatMap((node) => childrenOf(node, step)), [start]).some(holdsAll);
  if (leadsToThem(root, trail)) return true;
  if (trail.length < 2 || !isPathSection(trail[0])) return false;
  const sections = fields(root).filter(isPathSection);
  return sections.some(({ value }) => fields(value).some((item) => leadsToThem(item.value, trail.slice(2))));
}

/**
 * A repeated key is ambiguous. It is a warning if the conversion leaves it alone, and an error if the conversion moves,
 * merges or copies it. `read` names the encodings that were converted from.
 */
export function checkRepeatedKeys(specification: Specification, read: readonly string[] = []): void {
  const { files, entry } = specification;
  const all: Repetition[] = [];
  const refuse = (repetition: Repetition): never =>
    specification.fail(repetition.entries[1], {
      code: 'repeated-key',
      cause: `${describeRepetition(repetition)}, and the conversion would have to choose one`,
      hint: REPEATED_KEY_HINT,
    });

  for (const name of files.names) {
    const [file, root] = [files.get(name), specification.rootOf(name)];
    if (!file || !root) continue;
    for (const repetition of repetitionsIn(file)) {
      // A repeated `paths` is always an error, since every conversion reads it.
      if (name === entry && repetition.trail.length === 0 && isPathSection(repetition.entries[0]))
        refuse(repetition);
      const areOverloads = showsOverloads(repetition, name === entry);
      if (read.includes(REPEATED) && areOverloads) {
        if (name !== entry || !isUntouched(repetition, root)) continue;
      } else if (!isUntouched(repetition, root)) refuse(repetition);
      all.push(repetition);
      specification.report('warning', repetition.entries[1], {
        code: 'repeated-key',
        cause: describeRepetition(repetition),
        hint: areOverloads ? OVERLOADS_HINT : REPEATED_KEY_HINT,
      });
    }
  }
  const copied = all.length > 0 ? newlyRepeatedWithin(specification.root) : undefined;
  const original = all.find(({ key }) => key === copied?.key);
  if (original) refuse(original);
}

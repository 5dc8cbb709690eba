import { storedChecksumOf, type Entry, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { wrapperChecksum, type Change } from './change';
import { collectionOf, membersOf } from './members';

/** A shape only writes. What it changed is found here, so every shape can be taken back, a user's own too. */

type Path = readonly string[];

/** As deep as `allOf/0`. */
const DEEPEST_WRAPPING = 2;

/** Whether a reference leads into the inside of a component or an operation of the root file. */
export function leadsInside(reference: string): boolean {
  const { file, path = [] } = openapi.parseReference(reference);
  return file === '' && path.length > 3;
}

/** An earlier `$ref` is recorded whole, for bundlers to follow. One whose target may have moved is kept as a text. */
function isOtherReference(was: Node, now: Node): boolean {
  const [earlier, later] = [tree.textAt(was, '$ref'), tree.textAt(now, '$ref')];
  return earlier !== later && (earlier === undefined || later === undefined || !leadsInside(earlier));
}

class Difference {
  readonly changes: Change[] = [];

  constructor(
    private readonly shape: string,
    private readonly before: Specification,
    private readonly after: Specification,
  ) {}

  /** `isCopy`: the value is inside a copy that goes as a whole, so that only its data matters. */
  compareMembers(was: Node, now: Node, path: Path, isCopy: boolean): void {
    const earlier = membersOf(was, path.at(-1), this.before);
    const later = membersOf(now, path.at(-1), this.after);
    const [earlierNames, laterNames] = [[...earlier.keys()], [...later.keys()]];
    const renamed = new Set<string>();
    [...earlier].forEach(([name, entry], index) => {
      const [kept, newName = ''] = [later.get(name), laterNames[index]];
      const successor = earlier.has(newName) ? undefined : later.get(newName);
      if (kept) this.compare(entry, kept.value, [...path, name], isCopy);
      else if (successor && this.isSame(entry.value, successor.value, isCopy)) {
        renamed.add(newName);
        this.note('renamed', [...path, newName], undefined, { was: tree.entryOf('was', name) });
      } else this.note('removed', [...path, name], now, { was: entry, before: earlierNames[index + 1] });
    });
    for (const [name, { value }] of later)
      if (!earlier.has(name) && !renamed.has(name)) this.note('added', [...path, name], value);
  }

  private compare(entry: Entry, now: Node, path: Path, isCopy: boolean): void {
    const was = entry.value;
    if (this.isSame(was, now, isCopy)) return;
    const inside = this.placeOf(was, now, isCopy, DEEPEST_WRAPPING);
    if (inside) return this.note('wrapped', path, now, { inside, checksum: wrapperChecksum(now, inside) });
    const meant = was.kind === 'alias' || !tree.has(now, '$ref') ? this.before.resolve(was) : was;
    if (meant && (meant !== was || was.kind === 'alias')) {
      const copy = tree.detach(meant);
      this.note('inlined', path, copy, { was: entry });
      return this.compare(tree.entryOf(entry.key, copy), now, path, true);
    }
    if (this.areAlike(was, now, path.at(-1), isCopy)) this.compareMembers(was, now, path, isCopy);
    else this.note('replaced', path, now, { was: entry });
  }

  private isSame(was: Node, now: Node, isCopy: boolean): boolean {
    return was === now || (tree.sameData(was, now) && (isCopy || this.before.sameText(was, now)));
  }

  /** Where in `now` the earlier value stands as a whole, if it does. */
  private placeOf(was: Node, now: Node, isCopy: boolean, depth: number): string[] | undefined {
    if (depth === 0 || was.kind === 'scalar' || !tree.isCollection(now)) return undefined;
    for (const [name, { value }] of membersOf(now, undefined, this.after)) {
      const isIt = isCopy ? tree.sameData(was, value) : was === value;
      const rest = isIt ? [] : this.placeOf(was, value, isCopy, depth - 1);
      if (rest) return [name, ...rest];
    }
    return undefined;
  }

  /** Whether changing members one by one leads from `now` back to `was`. */
  private areAlike(was: Node, now: Node, key: string | undefined, isCopy: boolean): boolean {
    const [a, b] = [collectionOf(was), collectionOf(now)];
    if (!a || !b || a.kind !== b.kind || isOtherReference(a, b)) return false;
    if (!isCopy && (a.origin !== b.origin || a.style !== b.style)) return false;
    const [earlier, later] = [membersOf(a, key, this.before), membersOf(b, key, this.after)];
    if (a.kind === 'sequence' && (earlier.has('0') || later.has('0'))) return earlier.size === later.size;
    const kept = [...earlier.keys()].filter((name) => later.has(name));
    return [...later.keys()].filter((name) => earlier.has(name)).every((name, index) => name === kept[index]);
  }

  private note(
    kind: Change['kind'],
    path: Path,
    written: Node | undefined,
    more: Partial<Change> = {},
  ): void {
    this.changes.push({
      shape: this.shape,
      kind,
      path,
      checksum: written && storedChecksumOf(written),
      ...more,
    });
  }
}

/** The changes that lead from one state of the root file to the next, with paths from the root. */
export function changesBetween(before: Specification, after: Specification, shape: string): Change[] {
  const difference = new Difference(shape, before, after);
  difference.compareMembers(before.root, after.root, [], false);
  return difference.changes;
}

import { RECORDS } from '../record/table';
import { asMapping, dig, fields, get, has, keys, stringOf, textsOf } from '../source/tree/access';
import {
  editable,
  entryOf,
  fitted,
  omit,
  set,
  shortList,
  withEntries,
  withValue,
} from '../source/tree/build';
import { newScalar, type Entry, type Node } from '../source/tree/node';
import { hasSection, swaggerSectionOf, type Role } from './grammar';
import type { Specification } from './specification';

/**
 * This record lists the mappings that existed, empty, before a conversion filled them. Others are removed when emptied.
 */
const KEPT = RECORDS.kept.key;

/**
 * Replaces the entries of a mapping such as `components/schemas`. It is created when needed, and removed when emptied.
 */
export function replaceSection(
  root: Node,
  path: readonly string[],
  entries: readonly Entry[],
  before: readonly string[] = [],
): Node {
  const name = path.join('/');
  const key = path.at(-1) ?? '';
  const section = dig(root, path);
  const kept = textsOf(get(root, KEPT));
  const withKept = (node: Node, names: string[]): Node =>
    names.length > 0 ? set(node, KEPT, shortList(names)) : omit(node, KEPT);
  const wasEmpty = section !== undefined && fields(section).length === 0;
  if (entries.length === 0 && (section === undefined || wasEmpty)) return root;

  let next = root;
  const nullName = `${name}: null`;
  const was = entries.length === 0 ? kept.find((each) => each === name || each === nullName) : undefined;
  if (wasEmpty) next = withKept(root, [...kept, asMapping(section) ? name : nullName]);
  else if (was !== undefined)
    next = withKept(
      root,
      kept.filter((other) => other !== was),
    );
  const parent = editable(dig(next, path.slice(0, -1)));
  const changed =
    entries.length === 0 && was === undefined
      ? omit(parent, key)
      : set(
          parent,
          key,
          was === nullName ? newScalar('null', '') : withEntries(editable(section), entries),
          before,
        );
  return path.length === 1 ? changed : replaceSection(next, path.slice(0, -1), editable(changed).entries);
}

/** The path of the mapping in which a document keeps its schemas. */
export const schemasPath = ({ isSwagger }: Specification): string[] =>
  isSwagger ? ['definitions'] : ['components', 'schemas'];

/**
 * Returns the path of the section for new components. A section that is a `$ref` cannot take more, so a sibling is
 * used.
 */
export function sectionOf(role: Role, { isSwagger, version, root }: Specification): string[] {
  const name = (isSwagger ? swaggerSectionOf(role) : hasSection(role, version) && role) || 'x-shared';
  const holder = isSwagger || has(get(root, 'components'), '$ref') ? [] : ['components'];
  const isOwn =
    (isSwagger || holder.length > 0) && stringOf(dig(root, [...holder, name, '$ref'])) === undefined;
  return [...holder, isOwn || name === 'x-shared' ? name : `x-${name}`];
}

/** A section that is being added to. */
interface Addition {
  /** The role of the last component that was added. */
  role: Role;
  readonly section: readonly string[];
  /** The nearest mapping that has entries, whose style the new ones follow. */
  readonly holder: Node | undefined;
  /**
   * The names in use, in lower case. Code generators make a file for each name, so case must not be the only
   * difference.
   */
  readonly taken: Set<string>;
  readonly entries: Entry[];
}

/** The components that one step adds and removes, applied together. */
export class Components {
  /** The additions, keyed by the path of their section. Several roles may share one section. */
  private readonly added = new Map<string, Addition>();
  private readonly byRole = new Map<Role, Addition>();
  private readonly removed = new Map<string, Set<string>>();
  private readonly counters = new Map<string, number>();

  constructor(private readonly specification: Specification) {}

  /** Adds a component named `wanted`, with a number if that is taken. Returns its path and the node as stored. */
  add(role: Role, wanted: string, node: Node): { path: string[]; node: Node } {
    const addition = this.byRole.get(role) ?? this.open(role);
    const { section, holder, taken, entries } = addition;
    let name = wanted;
    for (
      let number = this.counters.get(wanted) ?? 2;
      taken.has(name.toLowerCase());
      this.counters.set(wanted, ++number)
    ) {
      name = `${wanted}${number}`;
    }
    taken.add(name.toLowerCase());
    const stored = fitted(node, holder);
    entries.push(entryOf(name, stored));
    addition.role = role;
    return { path: [...section, name], node: stored };
  }

  private open(role: Role): Addition {
    const { root } = this.specification;
    const section = sectionOf(role, this.specification);
    const holders = [dig(root, section), dig(root, section.slice(0, -1)), root];
    const addition = this.added.get(section.join('/')) ?? {
      role,
      section,
      holder: asMapping(holders.find((found) => fields(found).length > 0)),
      taken: new Set(keys(holders[0]).map((name) => name.toLowerCase())),
      entries: [],
    };
    this.added.set(section.join('/'), addition);
    this.byRole.set(role, addition);
    return addition;
  }

  mapAdded(change: (node: Node, role: Role) => Node): void {
    for (const { entries, role } of this.added.values()) {
      for (const [index, entry] of entries.entries())
        entries[index] = withValue(entry, change(entry.value, role));
    }
  }

  remove(path: readonly string[]): void {
    const id = path.slice(0, -1).join('/');
    this.removed.set(id, (this.removed.get(id) ?? new Set<string>()).add(path.at(-1) ?? ''));
  }

  get addedPaths(): string[][] {
    return [...this.added.values()].flatMap(({ section, entries }) =>
      entries.map(({ key }) => [...section, key]),
    );
  }

  /** Returns the added components as they are in a later state of the document. */
  addedIn(root: Node): (Node | undefined)[] {
    return [...this.added.values()].flatMap(({ section, entries }) => {
      const holder = dig(root, section);
      return entries.map(({ key }) => get(holder, key));
    });
  }

  get removedPaths(): string[][] {
    return [...this.removed].flatMap(([id, names]) => [...names].map((name) => [...id.split('/'), name]));
  }

  applyTo(root: Node): Node {
    for (const id of new Set([...this.added.keys(), ...this.removed.keys()])) {
      const path = id.split('/');
      const staying = editable(dig(root, path)).entries.filter(({ key }) => !this.removed.get(id)?.has(key));
      root = replaceSection(
        root,
        path,
        [...staying, ...(this.added.get(id)?.entries ?? [])],
        has(root, KEPT) ? [KEPT] : [],
      );
    }
    return root;
  }
}

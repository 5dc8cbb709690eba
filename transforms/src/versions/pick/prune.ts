import { discardComments, groupBy, type Node, type Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Names } from '../renaming';
import { componentId, componentsOf, holdsSections, mapComponents, type Component } from '../sections';
import { reachedFrom, subtypeIds, usesOf } from '../uses';

/** Which components of a document use which. `known` holds the answers for nodes that have been searched before. */
class Usage {
  private readonly components: ReadonlyMap<string, Component>;
  private readonly subtypes: ReadonlyMap<string, readonly string[]>;
  /** The components that the paths and the top-level fields use. What other files use counts too. */
  private readonly starts: readonly string[];

  constructor(
    private readonly specification: Specification,
    private readonly known: Map<Node, readonly string[]>,
  ) {
    this.components = new Map(componentsOf(specification).map((component) => [component.id, component]));
    this.subtypes = subtypeIds(specification);
    const rest = tree.omit(specification.root, (key) => holdsSections(key, specification));
    this.starts = specification.files.names.flatMap((file) => {
      const root = file === specification.entry ? rest : specification.rootOf(file);
      return root ? usesOf(root, 'other', specification, file).components : [];
    });
  }

  /** The components that the document and `kept` lead to. */
  inUse(kept: readonly string[]): Set<string> {
    return reachedFrom([...this.starts, ...kept], (id) => this.usedBy(id));
  }

  /** These components, and all that lead to them. */
  leadingTo(ids: readonly string[]): Set<string> {
    if (ids.length === 0) return new Set();
    const uses = [...this.components.keys()].flatMap((user) =>
      this.usedBy(user).map((used) => ({ user, used })),
    );
    const users = groupBy(
      uses,
      ({ used }) => used,
      ({ user }) => user,
    );
    return reachedFrom(ids, (id) => users.get(id) ?? []);
  }

  private usedBy(id: string): string[] {
    const component = this.components.get(id);
    if (!component) return [];
    const { value } = component.entry;
    if (!this.known.has(value))
      this.known.set(value, usesOf(value, component.section.role, this.specification).components);
    return [...(this.known.get(value) ?? []), ...(this.subtypes.get(id) ?? [])];
  }
}

/** Components that count as used although nothing leads to them. */
export interface Kept {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** Lists the components that are another version's counterpart of one in `used`, as `PetV1` is of `Pet`. */
function counterpartsOf(used: ReadonlySet<string>, all: readonly string[], names: Names): string[] {
  const ownIds = new Map(
    [...names].flatMap(([section, renamed]) =>
      [...renamed].map(([joined, own]) => [componentId(section, joined), componentId(section, own)]),
    ),
  );
  const taken = new Set([...used].map((id) => ownIds.get(id) ?? id));
  return all.filter((id) => !used.has(id) && taken.has(ownIds.get(id) ?? id));
}

/**
 * Removes the components that were in use before, and are no longer. Those that were unused stay, with what they use,
 * unless the `names` of a join show that they are left over from another version's operation.
 */
export function prune(
  before: Specification,
  after: Specification,
  kept: Kept = { before: [], after: [] },
  names: Names = new Map(),
): Specification {
  const known = new Map<Node, readonly string[]>();
  const used = new Usage(before, known).inUse(kept.before);
  const usage = new Usage(after, known);
  const all = componentsOf(before).map(({ id }) => id);
  const foreign = usage.leadingTo(counterpartsOf(usage.inUse(kept.after), all, names));
  const needed = usage.inUse([...all.filter((id) => !used.has(id) && !foreign.has(id)), ...kept.after]);
  const root = mapComponents(after, (entry, { name }) => {
    if (needed.has(componentId(name, entry.key))) return entry;
    discardComments(after, entry);
    return undefined;
  });
  return after.with(root);
}

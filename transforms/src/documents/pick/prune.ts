import { discardComments, tree, type Node, type Specification } from '@oas-xform/core';
import { componentId, componentsOf, holdsSections, mapComponents } from '../sections';
import { reachedFrom, subtypeIds, usesOf } from '../uses';

/** The components that the paths, the top-level fields and `kept` lead to. What other files use counts too. */
function inUse(
  specification: Specification,
  kept: readonly string[],
  known: Map<Node, readonly string[]>,
): Set<string> {
  const components = new Map(componentsOf(specification).map((component) => [component.id, component]));
  const subtypes = subtypeIds(specification);
  const next = (id: string): string[] => {
    const component = components.get(id);
    if (!component) return [];
    const { value } = component.entry;
    if (!known.has(value)) known.set(value, usesOf(value, component.section.role, specification).components);
    return [...(known.get(value) ?? []), ...(subtypes.get(id) ?? [])];
  };
  const rest = tree.omit(specification.root, (key) => holdsSections(key, specification));
  const starts = specification.files.names.flatMap((file) => {
    const root = file === specification.entry ? rest : specification.rootOf(file);
    return root ? usesOf(root, 'other', specification, file).components : [];
  });
  return reachedFrom([...starts, ...kept], next);
}

/** Components that count as used although nothing leads to them. */
export interface Kept {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** Removes the components that were in use before, and are no longer. Those that were unused stay, with what they use. */
export function prune(
  before: Specification,
  after: Specification,
  kept: Kept = { before: [], after: [] },
): Specification {
  const known = new Map<Node, readonly string[]>();
  const used = inUse(before, kept.before, known);
  const unused = componentsOf(before).flatMap(({ id }) => (used.has(id) ? [] : id));
  const needed = inUse(after, [...unused, ...kept.after], known);
  const root = mapComponents(after, (entry, { name }) => {
    if (needed.has(componentId(name, entry.key))) return entry;
    discardComments(after, entry);
    return undefined;
  });
  return after.with(root);
}

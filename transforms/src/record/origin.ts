import {
  Components,
  declarationOf,
  model,
  openapi,
  RECORDS,
  tree,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import { elide, fill, hole, isSame, slotIn } from './holes';

/**
 * People write arrays, versions and unions in more ways than a writer does. Where the writer would not give
 * back the path item that was read, the first of its overloads notes the difference.
 */
export const ORIGIN = RECORDS.origin.key;

/** An encoding that puts the overloads of a path under one key. */
export interface Origin {
  readonly name: string;
  /** Reads without leaving a note. */
  split(family: Family, step: Step): readonly PathItem[];
  /** What the note's holes are filled from. `lone` names the methods whose single operation was in a list. */
  base(family: Family, step: Step, lone: readonly string[]): Node | undefined;
}

/** A step whose doings are thrown away. It hands out the ids that `family` has, as the real one did. */
export function rehearsal(step: Step, family?: Family): Step {
  const ids = new Set(
    family?.items.flatMap(({ entry }) =>
      openapi.operationsOf(entry.value).flatMap(({ value }) => tree.textAt(value, 'operationId') ?? []),
    ),
  );
  return {
    specification: step.specification,
    options: step.options,
    target: step.target,
    families: step.families,
    components: new Components(step.specification),
    selects: (each, method) => step.selects(each, method),
    newOperationId(wanted) {
      const id = ids.has(wanted) ? wanted : ([...ids].find((each) => each.startsWith(wanted)) ?? wanted);
      ids.delete(id);
      return id;
    },
    decline: () => undefined,
    tagged: () => undefined,
  };
}

const hasRecords = (node: Node, specification: Specification): boolean =>
  [node, ...openapi.listedOperations(node, specification).map(({ operation }) => operation)].some((holder) =>
    tree.fields(holder).some(({ key }) => declarationOf(key)?.reader === 'encoding'),
  );

interface Noting {
  /** The methods whose single operation is in a list. */
  readonly lone?: readonly string[];
  /** Leaves a note even where the writer would give the same. */
  readonly alwaysRecord?: boolean;
}

/** Reads a family, and notes how it was written if that is needed to write it so again. */
export function readNoting(
  origin: Origin,
  family: Family,
  step: Step,
  { lone = [], alwaysRecord = false }: Noting,
): readonly PathItem[] {
  const items = origin.split(family, step);
  const [written, ...others] = family.items;
  const [first, ...rest] = items;
  if (!written || !first || others.length > 0 || hasRecords(written.entry.value, step.specification))
    return items;
  const outline = elide(
    written.entry.value,
    slotIn(origin.base({ ...family, items }, rehearsal(step), lone)),
    step.specification,
  );
  if (isSame(outline) && lone.length === 0 && !alwaysRecord) return items;
  const note = {
    encoding: origin.name,
    lone: lone.length > 0 ? tree.shortList(lone) : undefined,
    pathItem: isSame(outline) ? undefined : outline,
  };
  return [model.withNode(first, tree.set(first.entry.value, ORIGIN, note)), ...rest];
}

/**
 * Writes a family as its note says it was written, provided that this still means the same.
 * Otherwise `write` writes it in the usual way.
 */
export function writeNoted(
  origin: Origin,
  family: Family,
  step: Step,
  write: (family: Family, lone: readonly string[]) => readonly PathItem[],
): readonly PathItem[] {
  const { specification } = step;
  const noted = family.items.find(
    ({ entry }) => tree.textAt(tree.get(entry.value, ORIGIN), 'encoding') === origin.name,
  );
  const note = tree.get(noted?.entry.value, ORIGIN);
  if (!noted || !note) return write(family, []);
  const items = family.items.map((item) =>
    item === noted ? model.withNode(item, tree.omit(item.entry.value, ORIGIN)) : item,
  );
  const plain = { ...family, items };
  const lone = tree.textsOf(tree.get(note, 'lone'));

  const node = fill(tree.get(note, 'pathItem') ?? hole(), slotIn(origin.base(plain, rehearsal(step), lone)));
  const [first] = items;
  if (node && first && !tree.has(node, ORIGIN)) {
    const candidate = model.rekeyed(model.withNode(first, node), openapi.splitKey(first.entry.key).path);
    const again = origin.split({ ...family, items: [candidate] }, rehearsal(step, plain));
    const asData = (list: readonly PathItem[]): Node => tree.mappingOf(list.map(({ entry }) => entry));
    if (tree.sameData(asData(again), asData(items))) return [candidate];
  }
  specification.report('warning', note, {
    code: 'origin-outdated',
    cause: `${openapi.splitKey(noted.entry.key).path} has been edited since it was split, so it is merged anew and not as it once was written`,
    hint: 'compare its operationId and the names of its schemas with the old ones',
  });
  return write(tree.hasComments(note) ? family : plain, lone);
}

/** All that any of the nodes has, the first winning: a base for a path item that was split by content. */
export function superpose(nodes: readonly Node[]): Node | undefined {
  const [first] = nodes;
  if (first?.kind !== 'mapping' || nodes.every((node) => node === first)) return first;
  const byKey = new Map<string, Node[]>();
  for (const { key, value } of nodes.flatMap(tree.fields))
    if (!byKey.get(key)?.push(value)) byKey.set(key, [value]);
  return [...byKey].reduce<Node>((result, [key, values]) => {
    const value = superpose(values);
    return value && value !== tree.get(result, key) ? tree.set(result, key, value) : result;
  }, first);
}

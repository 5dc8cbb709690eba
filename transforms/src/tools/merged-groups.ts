import { readOverloads, type Context, type Encoding, type Family, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mergedBy } from '../way-back/merged/stored';
import type { MergedGroup, ShapeContext } from './shape';

const idOf = (key: string, method: string): string => `${method} ${openapi.shapeOf(key)}`;

/** What the steps of this run have written, as it was in the common form. It saves reading their records back. */
export class WrittenFamilies {
  /** The document before the first of those steps wrote anything. */
  common: Specification | undefined;
  readonly byShape = new Map<string, Family>();

  readonly add = (families: readonly Family[], common: Specification): void => {
    this.common ??= common;
    for (const family of families) this.byShape.set(family.shape, family);
  };
}

/** Finds the groups that are written as one operation, whether by a merge or by hand. */
function mergedGroups(
  merged: Specification,
  known: readonly Encoding[],
  { common = merged, byShape }: WrittenFamilies,
): Map<string, MergedGroup> {
  const isUnknown = ({ shape }: Family): boolean => !byShape.has(shape);
  const { specification, readings } = readOverloads(
    common,
    known,
    ['discriminator', 'media-type'],
    isUnknown,
  );
  const wereRead = new Set(readings.map(({ family }) => family.shape));
  const apart = new Map(byShape);
  for (const family of readings.length > 0 ? model.familiesOf(specification) : [])
    if (wereRead.has(family.shape)) apart.set(family.shape, family);

  const groups = new Map<string, MergedGroup>();
  for (const { shape, items } of model.familiesOf(merged)) {
    const family = apart.get(shape);
    const written = items.flatMap(({ entry }) => (family ? openapi.operationsOf(entry.value) : []));
    for (const { method, overloads } of model.groupsOf(family?.items ?? [], specification)) {
      const [one, ...others] = written.filter(({ key }) => key === method);
      if (!one || others.length > 0) continue;
      const isMerged = mergedBy(one.value) !== undefined || (overloads.length > 1 && wereRead.has(shape));
      if (isMerged) groups.set(`${method} ${shape}`, { overloads, specification });
    }
  }
  return groups;
}

/** Finds the overloads that have a key of their own. Each is a group by itself, under its method and its key. */
function separateOverloads(
  written: Specification,
  known: readonly Encoding[],
  { byShape }: WrittenFamilies,
): Map<string, MergedGroup> {
  const { specification } = readOverloads(
    written,
    known,
    ['dot-segments'],
    ({ shape }) => !byShape.has(shape),
  );
  const groups = new Map<string, MergedGroup>();
  const keys = model.writtenItems(written.root).map(({ entry }) => entry.key);
  for (const { shape, items } of model.familiesOf(specification)) {
    const common = byShape.get(shape)?.items ?? items;
    // The family has been merged, since the user's `--to` wins over the row.
    if (common.length !== items.length) continue;
    const placed = common.map((item, at) => ({ ...item, index: items[at]?.index ?? item.index }));
    for (const { overloads } of model.groupsOf(placed, specification))
      for (const one of overloads.filter(({ fragment }) => overloads.length > 1 || fragment))
        groups.set(`${one.method} ${keys[one.item.index]}`, { overloads: [one], specification });
  }
  return groups;
}

/** Makes the context for shapes. `merged` has no shapes yet; its overloads are read once, when a shape first asks. */
export function shapeContextOf(
  merged: Specification,
  known: readonly Encoding[],
  context: Context,
  written: WrittenFamilies,
  isSeparate: boolean,
): ShapeContext {
  let groups: Map<string, MergedGroup> | undefined;
  return {
    ...context,
    unshaped: merged,
    mayHave: (keyword) => !context.wrote || tree.mayMention(merged.files.root.root, keyword),
    mapMerged(specification, change) {
      const paths = tree.get(specification.root, 'paths');
      const found = (groups ??= isSeparate
        ? separateOverloads(merged, known, written)
        : mergedGroups(merged, known, written));
      if (!paths || found.size === 0) return specification;
      const changed = tree.mapValues(paths, (pathItem, key) =>
        openapi.mapOperations(pathItem, (operation, method) => {
          const group = found.get(isSeparate ? `${method} ${key}` : idOf(key, method));
          return group && context.selects(key, method) ? change(operation, group) : operation;
        }),
      );
      return specification.with(tree.set(specification.root, 'paths', changed));
    },
  };
}

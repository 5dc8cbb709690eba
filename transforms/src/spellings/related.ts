import { RECORDS, type Node, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { itemsOf, pathOf } from './spans';

/** Finds the paths that a spelling changed together, and that can only be restored together. */

const { template, copy, spelling, marker, parted, renamed } = RECORDS;

/** Returns the path that an item had before it was respelled, if a record says so. */
export const recordedTemplate = ({ entry }: PathItem): string | undefined =>
  tree.textAt(entry.value, template.key);

/** Returns a path item, and the outlines of the path items that an encoding gathered into it. */
const withGathered = (pathItem: Node): Node[] => [
  pathItem,
  ...tree.items(tree.get(pathItem, RECORDS.paths.key)).flatMap((row) => tree.get(row, 'pathItem') ?? []),
];

/** Whether a path item is a copy, or was gathered from copies. */
export const holdsCopy = ({ entry }: PathItem): boolean =>
  withGathered(entry.value).some((pathItem) => tree.has(pathItem, copy.key));

const parametersIn = (holder: Node | undefined): readonly Node[] =>
  tree.items(tree.get(holder, 'parameters'));

/** Returns the parameters that only an encoding's records list: those of the overloads and of their path items. */
export function recordedParameters(pathItem: Node): Node[] {
  const overloads = openapi
    .operationsOf(pathItem)
    .flatMap(({ value }) => tree.items(tree.get(value, RECORDS.overloads.key)))
    .map((entry) => tree.get(entry, 'operation'));
  return [...withGathered(pathItem).slice(1), ...overloads].flatMap(parametersIn);
}

/** Maps each path item to the path that it had before it was respelled. A copy gets that of its original. */
export function earlierPaths(specification: Specification): Map<PathItem, string> {
  const items = itemsOf(specification);
  const templates = new Map(
    items.filter(recordedTemplate).map((item) => [pathOf(item), recordedTemplate(item)]),
  );
  return new Map(
    items.map((item) => {
      const path = tree.textOf(tree.dig(item.entry.value, [copy.key, 'of'])) ?? pathOf(item);
      return [item, recordedTemplate(item) ?? templates.get(path) ?? path];
    }),
  );
}

/** Returns the `$ref` that a spelling or a merge replaced by a copy of its target, or else the parameter itself. */
const asFirstWritten = (parameter: Node): Node =>
  tree.dig(parameter, [spelling.key, 'shared']) ?? tree.dig(parameter, [renamed.key, 'shared']) ?? parameter;

/** Returns the shared parameters of a path item that a spelling has edited where they are defined. */
function editedDefinitions(pathItem: Node, specification: Specification): Node[] {
  const holders = [
    pathItem,
    ...openapi.listedOperations(pathItem, specification).map((each) => each.operation),
  ];
  return [...holders.flatMap(parametersIn), ...recordedParameters(pathItem)]
    .map(asFirstWritten)
    .filter((parameter) => specification.leadsSomewhere(parameter))
    .flatMap((parameter) => specification.locate(parameter)?.node ?? [])
    .filter((definition) => tree.has(definition, spelling.key) || tree.has(definition, marker.key));
}

/** Returns what an item has in common with the items that it depends on: the shape of a path, or a parameter. */
function tiesOf({ entry }: PathItem, specification: Specification): (string | Node)[] {
  const paths = withGathered(entry.value).flatMap((pathItem) => {
    const [earlier, original] = [
      tree.textAt(pathItem, template.key),
      tree.textAt(tree.get(pathItem, copy.key), 'of'),
    ];
    return [
      ...(earlier?.startsWith('(') === false ? [`earlier ${openapi.shapeOf(earlier)}`] : []),
      ...(original === undefined ? [] : [openapi.shapeOf(original)]),
      ...(tree.has(pathItem, parted.key) ? [`earlier ${openapi.shapeOf(earlier ?? entry.key)}`] : []),
    ];
  });
  return [...paths, ...(paths.length > 0 ? editedDefinitions(entry.value, specification) : [])];
}

export const shapesOf = (items: readonly PathItem[]): Set<string> =>
  new Set(items.map(({ entry }) => openapi.shapeOf(entry.key)));

const knownSets = new WeakMap<Specification, PathItem[][]>();

/**
 * Returns the path items that have a spelling's records, in sets. A set has a family, its copies, the paths that
 * were parted from it, and the paths that share an edited parameter with it.
 */
export function spelledSets(specification: Specification): PathItem[][] {
  if (![template, copy].some(({ key }) => tree.mayMention(specification.root, key))) return [];
  const known = knownSets.get(specification);
  if (known) return known;

  const tiesByFamily = new Map(
    model.familiesOf(specification).map((family) => {
      const ties = family.items.flatMap((item) => tiesOf(item, specification));
      return [family, ties] as const;
    }),
  );
  const familiesByTie = new Map<string | Node, model.Family[]>();
  for (const [family, ties] of tiesByFamily) {
    // A family without records may hold the methods that stayed behind when others were parted from them.
    ties.push(ties.length > 0 ? family.shape : `earlier ${family.shape}`);
    for (const tie of new Set(ties)) familiesByTie.set(tie, [...(familiesByTie.get(tie) ?? []), family]);
  }
  const placed = new Set<model.Family>();
  const sets = [...tiesByFamily].flatMap(([first, ties]) => {
    if (ties.length === 1 || placed.has(first)) return [];
    const set = new Set([first]);
    for (const family of set) {
      placed.add(family);
      for (const tie of tiesByFamily.get(family) ?? []) {
        for (const other of familiesByTie.get(tie) ?? []) set.add(other);
        familiesByTie.delete(tie);
      }
    }
    return [[...set].flatMap(({ items }) => items)];
  });
  knownSets.set(specification, sets);
  return sets;
}

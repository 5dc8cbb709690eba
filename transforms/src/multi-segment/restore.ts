import {
  followMoves,
  model,
  openapi,
  RECORDS,
  tree,
  type Node,
  type PathItem,
  type Replacement,
  type Specification,
} from '@oas-xform/core';
import { mapEveryParameter } from '../parameters';
import { unreviseAll } from '../record/revision';
import { checkUnedited, originalOf } from './copies';
import { restoreDropped } from './dropped';
import { NOTE, remarked, restoreShared } from './parameter-edits';
import { PARTED, rejoin } from './parting';
import { DECLARED, TEMPLATE } from './respell';
import { itemsOf, pathOf } from './spans';

/** Puts back the spelling that paths were first written in. Every other spelling is written from that one. */

export interface Restored {
  readonly specification: Specification;
  /** By the key that it has again, each item as it was before. */
  readonly earlier: ReadonlyMap<string, PathItem>;
}

/** `edited` is `before` with changes outside `paths`. */
export function replace(
  before: Specification,
  edited: Specification,
  replacements: readonly Replacement[],
): Specification {
  if (replacements.length === 0) return edited;
  const after = edited.with(model.replaceItems(edited, replacements));
  return followMoves(before, after, replacements, new openapi.Components(before));
}

export const recordedTemplate = ({ entry }: PathItem): string | undefined =>
  tree.textAt(entry.value, TEMPLATE);

/** The names that a template gives one segment. Where one of them spanned several, it had a marker. */
const plainNames = (template: string): Set<string> =>
  new Set(openapi.variablesOf(template).flatMap(({ name, kind }) => (kind === 'segments' ? [] : name)));

function withTemplate(item: PathItem, template: string, specification: Specification): PathItem {
  const undo = (holder: Node): Node => unreviseAll(restoreDropped(holder), NOTE, specification);
  const bare = tree.omit(item.entry.value, (key) => key === TEMPLATE || key === DECLARED);
  const unrevised = openapi.mapEveryOperation(undo(bare), specification, undo);
  const names = plainNames(template);
  const node = mapEveryParameter(unrevised, specification, (parameter) => remarked(parameter, names));
  return model.rekeyed(model.withNode(item, node), openapi.withPath(item.entry.key, template));
}

export function restoreSpellings(input: Specification, isWanted: (item: PathItem) => boolean): Restored {
  const replacements: Replacement[] = [];
  const earlier = new Map<string, PathItem>();
  /** From what each item is now to what it was. */
  const current = new Map<PathItem, PathItem>();
  const items = itemsOf(input);
  const templates = new Map(
    items.filter(recordedTemplate).map((item) => [pathOf(item), recordedTemplate(item)]),
  );
  let edited = input;
  for (const item of items) {
    // A base path that was added for x-ms-paths after the spelling has no record of its own.
    const isAddedBase = tree.textAt(item.entry.value, RECORDS.base.key) === 'added';
    const template = recordedTemplate(item) ?? (isAddedBase ? templates.get(item.entry.key) : undefined);
    if (originalOf(item) !== undefined && isWanted(item)) {
      checkUnedited(item, input);
      replacements.push({ before: [item], after: [] });
    } else if (template !== undefined && isWanted(item)) {
      const restored = withTemplate(item, template, input);
      edited = restoreShared(edited, item, plainNames(template));
      earlier.set(restored.entry.key, item);
      current.set(restored, item);
    } else if (template === undefined && (!tree.has(item.entry.value, PARTED) || isWanted(item))) {
      current.set(item, item);
    }
  }

  // Methods pass between these, so references are followed through all of them at once.
  const rejoined = rejoin([...current.keys()], input);
  const together = [...current].filter(([item]) => rejoined.has(item));
  if (together.length > 0) {
    const after = together.flatMap(([item]) => rejoined.get(item) ?? []);
    replacements.push({ before: together.map(([, was]) => was), after });
  }
  for (const [item, was] of current)
    if (item !== was && !rejoined.has(item)) replacements.push({ before: [was], after: [item] });
  return { specification: replace(input, edited, replacements), earlier };
}

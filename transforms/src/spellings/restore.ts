import {
  followMoves,
  groupBy,
  type Node,
  type PathItem,
  type Replacement,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapEveryParameter } from '../parameters';
import { renameInExpressions } from '../path-items/rename';
import { unreviseAll } from '../way-back/revision';
import { keepingSharedNames, withEarlierNames } from './added-by-hand';
import { originalOf } from './copies';
import { restoreDropped } from './dropped';
import { checkCopies } from './edited-copy';
import { pathToRestore } from './edited-key';
import { NOTE, remarked, restoreShared } from './parameter-edits';
import { PARTED, rejoin } from './parting';
import { renamesOf, type Renames } from './paths';
import { recordedTemplate } from './related';
import { followInLinks } from './renames';
import { DECLARED, TEMPLATE } from './respell';
import { allParameters, isAddedBase, itemsOf, pathOf, spansOf } from './spans';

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

/** A path item that goes back to its recorded template. */
interface Restoring {
  readonly item: PathItem;
  readonly template: string;
  readonly restored: PathItem;
}

/** Carries edits to the keys over to the restored items. Items with one path agree, since only some declare parameters. */
function withEditedKeys(all: readonly Restoring[], specification: Specification): Restoring[] {
  const byPath = groupBy(all, ({ item, template }) => `${pathOf(item)} ${template}`);
  const paths = new Map(
    [...byPath.values()].flatMap((alike) => {
      const spans = alike.flatMap(({ item, restored }) =>
        spansOf(restored, specification, tree.textsOf(tree.get(item.entry.value, DECLARED))),
      );
      const declared = alike
        .flatMap(({ restored }) => allParameters(restored.entry.value, specification))
        .flatMap(({ place, name }) => (place === 'path' ? name : []));
      const [{ item, template }] = alike;
      const path = pathToRestore(item, { template, spans, declared }, specification);
      return alike.map((each) => [each, path] as const);
    }),
  );
  return all.map((each) => {
    const key = openapi.withPath(each.item.entry.key, paths.get(each) ?? each.template);
    return { ...each, restored: model.rekeyed(each.restored, key) };
  });
}

/** Gives a renamed parameter its earlier name in what has no record of it: expressions, and additions by hand. */
function withRenames(each: Restoring, specification: Specification): Restoring & { renames: Renames } {
  const { item, restored } = each;
  const spans = spansOf(restored, specification, tree.textsOf(tree.get(item.entry.value, DECLARED)));
  const forth = renamesOf(restored, spans, pathOf(item), specification);
  const renames = new Map([...forth].map(([earlier, name]) => [name, earlier]));
  const declared = withEarlierNames(restored, item, renames, specification);
  const node = renameInExpressions(declared.entry.value, renames, specification);
  return { ...each, restored: model.withNode(declared, node), renames };
}

/** Takes back the spelling of the wanted items: their keys, their parameters, their copies and their parted methods. */
export function restoreSpellings(input: Specification, isWanted: (item: PathItem) => boolean): Restored {
  const items = itemsOf(input);
  const templates = new Map(
    items.filter(recordedTemplate).map((item) => [pathOf(item), recordedTemplate(item)]),
  );
  // A base path that was added for x-ms-paths after the spelling has no record of its own.
  const templateOf = (item: PathItem): string | undefined =>
    recordedTemplate(item) ?? (isAddedBase(item) ? templates.get(item.entry.key) : undefined);

  const copies = new Set(items.filter((item) => originalOf(item) !== undefined && isWanted(item)));
  checkCopies([...copies], items, input);
  const replacements: Replacement[] = [...copies].map((copy) => ({ before: [copy], after: [] }));
  const others = items.filter((item) => !copies.has(item));
  const recorded = others.flatMap((item) => {
    const template = templateOf(item);
    return template !== undefined && isWanted(item)
      ? { item, template, restored: withTemplate(item, template, input) }
      : [];
  });
  const edited = recorded.reduce(
    (result, { item, template }) => restoreShared(result, item, plainNames(template)),
    input,
  );
  const restoring = withEditedKeys(recorded, edited).map((each) => withRenames(each, edited));
  const earlier = new Map(restoring.map(({ item, restored }) => [restored.entry.key, item]));
  const restoredItems = new Map(restoring.map(({ item, restored }) => [item, restored]));
  /** Maps each item as it is now to the item that it was. */
  const current = new Map(
    others.flatMap((item) => {
      const stays = templateOf(item) === undefined && (!tree.has(item.entry.value, PARTED) || isWanted(item));
      const now = restoredItems.get(item) ?? (stays ? item : undefined);
      return now ? [[now, item] as const] : [];
    }),
  );

  // Methods pass between these, so references are followed through all of them at once.
  const moves = new Map(restoring.map(({ template, restored }) => [template, pathOf(restored)]));
  const rejoined = rejoin([...current.keys()], (template) => moves.get(template) ?? template, input);
  const together = [...current].filter(([item]) => rejoined.has(item));
  if (together.length > 0) {
    const after = together.flatMap(([item]) => rejoined.get(item) ?? []);
    replacements.push({ before: together.map(([, was]) => was), after });
  }
  for (const [item, was] of current)
    if (item !== was && !rejoined.has(item)) replacements.push({ before: [was], after: [item] });
  const untouched = [...current].flatMap(([item, was]) => (item === was && !rejoined.has(item) ? item : []));
  replacements.push(...keepingSharedNames(untouched, input, edited));

  const renamed = restoring.map(({ restored, renames }) => ({ item: restored, renames }));
  return { specification: followInLinks(replace(input, edited, replacements), renamed), earlier };
}

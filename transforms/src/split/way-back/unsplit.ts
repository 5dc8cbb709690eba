import {
  checkRecords,
  COMMON_FORM,
  Pass,
  type Context,
  type Entry,
  type Family,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { sharedFieldsOf, shareFields, withMethod } from '../place';
import { hasSplit, PLAIN, recordOn, SPLIT, type SplitRecord } from './record';
import { EDIT_HINT, restored } from './restore';

/** Takes splits back, from their records alone. The overloads must be in the common form. */

interface Split {
  readonly record: SplitRecord;
  /** The first overload holds the record. */
  readonly overloads: readonly [Overload, ...Overload[]];
  /** The key that the operation had. */
  readonly key: string;
}

/** Returns the splits that can be taken back now. One whose overloads were split again has to wait for those. */
function readySplits(
  items: readonly PathItem[],
  selects: (method: string) => boolean,
  specification: Specification,
): Split[] {
  const all = items
    .flatMap((item) => model.overloadsOf(item, specification))
    .filter(({ method }) => selects(method));
  const byId = new Map(
    all.map((each) => [`${each.method} ${tree.textAt(each.operation, 'operationId')}`, each]),
  );
  const found = all.flatMap((holder) => {
    const written = tree.field(holder.operation, SPLIT);
    if (written) checkRecords([written], specification);
    const record = recordOn(holder.operation);
    if (!record) return [];
    const ids = [...record.overloads.keys()].slice(1);
    const others = ids.flatMap((id) => byId.get(`${holder.method} ${id}`) ?? []);
    return { holder, record, others, missing: ids.find((id) => !byId.has(`${holder.method} ${id}`)) };
  });
  const ready = found.filter(
    ({ others, missing }) =>
      missing === undefined && !others.some(({ operation }) => tree.has(operation, SPLIT)),
  );
  const [stuck] = ready.length === 0 ? found.toSorted((a, b) => Number(!a.missing) - Number(!b.missing)) : [];
  if (stuck) {
    specification.fail(stuck.record.node, {
      code: 'unplaced-edit',
      cause: `${stuck.missing ?? 'an overload'} was split from ${stuck.holder.method.toUpperCase()} ${stuck.holder.path}, and has since been renamed, moved or removed`,
      hint: EDIT_HINT,
    });
  }
  return ready.map(({ holder, record, others }) => ({
    record,
    overloads: [holder, ...others],
    key: record.key === undefined ? holder.item.entry.key : holder.path + record.key,
  }));
}

interface Returning {
  readonly entry: Entry;
  readonly before: string | undefined;
}

/** Puts methods back into a path item. One that stood before another of them waits until that is there. */
function withMethods(pathItem: Node, returning: readonly Returning[]): Node {
  const next =
    returning.find(({ before }) => !returning.some(({ entry }) => entry.key === before)) ?? returning[0];
  if (!next) return pathItem;
  const isAdditional = tree.has(tree.get(pathItem, openapi.ADDITIONAL), next.before ?? '');
  const before = [next.before ?? [], isAdditional ? openapi.ADDITIONAL : []].flat();
  return withMethods(
    withMethod(pathItem, next.entry, before),
    returning.filter((each) => each !== next),
  );
}

function refuseOwnFields({ overloads }: Split, home: PathItem, specification: Specification): void {
  const edited = overloads.find(({ item }) => !shareFields(item, home, specification));
  if (!edited) return;
  specification.fail(edited.item.entry, {
    code: 'unplaced-edit',
    cause: `${edited.item.entry.key} and ${home.entry.key} were one path item, and their parameters or other fields now differ`,
    hint: 'make the same edit in both',
  });
}

/** Returns the items of a family with some splits made whole. They all return to the same `key`. */
function joined(
  items: readonly PathItem[],
  key: string,
  splits: readonly Split[],
  specification: Specification,
): PathItem[] {
  const membersIn = (item: PathItem): string[] =>
    splits.flatMap(({ overloads }) =>
      overloads.filter((each) => each.item.entry.key === item.entry.key).map(({ method }) => method),
    );
  const holdsOnlyMembers = (item: PathItem): boolean =>
    membersIn(item).length > 0 && membersIn(item).length === openapi.operationsOf(item.entry.value).length;
  const home = items.find(({ entry }) => entry.key === key) ?? items.find(holdsOnlyMembers);
  const pattern = home ?? (splits[0] as Split).overloads[0].item;

  const inPlace = new Map<string, Node>();
  const returning: Returning[] = [];
  for (const split of splits) {
    refuseOwnFields(split, pattern, specification);
    const [{ item, method }] = split.overloads;
    const operation = restored(split.record, split.overloads, specification);
    const entry = openapi.operationsOf(item.entry.value).find((each) => each.key === method) as Entry;
    if (split.record.key === undefined) inPlace.set(method, operation);
    else returning.push({ entry: tree.withValue(entry, operation), before: split.record.before });
  }
  const without = (item: PathItem): Node =>
    openapi.mapOperations(item.entry.value, (operation, method) => {
      if (!membersIn(item).includes(method)) return operation;
      return item === home ? inPlace.get(method) : undefined;
    });
  const start = home ? without(home) : sharedFieldsOf(pattern.entry.value);
  const clash = returning.find(({ entry }) =>
    openapi.operationsOf(start).some((each) => each.key === entry.key),
  );
  if (clash) {
    specification.fail(home?.entry, {
      code: 'key-collision',
      cause: `two ${clash.entry.key.toUpperCase()} operations would get the key ${key}`,
      hint: 'give the one that was added since the split a fragment',
    });
  }
  const value = withMethods(start, returning);
  const whole = home
    ? model.withNode(model.rekeyed(home, key), value)
    : { ...pattern, entry: tree.entryOf(key, value) };
  const rest = items.flatMap((item) =>
    item === home ? whole : holdsOnlyMembers(item) ? [] : model.withNode(item, without(item)),
  );
  return home ? rest : [whole, ...rest];
}

function unsplitFamily(family: Family, specification: Specification, context: Context): readonly PathItem[] {
  const selects = (method: string): boolean => context.selects(family.items[0]?.entry.key ?? '', method);
  let { items } = family;
  for (let ready; (ready = readySplits(items, selects, specification)).length > 0;) {
    const { key } = ready[0] as Split;
    const splits = ready.filter((split) => split.key === key);
    items = joined(items, key, splits, specification);
    for (const { record, overloads } of splits) {
      const [{ method, path }] = overloads;
      context.changed({
        method: method.toUpperCase(),
        path,
        from: COMMON_FORM,
        to: PLAIN,
        overloads: [...record.overloads.keys()],
      });
    }
  }
  return items;
}

export function unsplit(specification: Specification, context: Context): Specification {
  const families = model.familiesOf(specification).filter(hasSplit);
  const pass = Pass.forSplit(specification, context.options, families);
  return pass.run((family) => unsplitFamily(family, specification, context));
}

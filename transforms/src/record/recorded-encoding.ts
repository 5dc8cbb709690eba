import {
  model,
  RECORDS,
  tree,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Step,
} from '@oas-xform/core';
import { withoutLead } from '../path-items/unite';
import { differenceOf, haveSameData, isExact, itemsOf } from './difference';
import { rehearsal } from './origin';

/** Reading or writing, with the record that it leaves and the one that it takes away. */
interface Direction {
  forth(family: Family, step: Step): readonly PathItem[];
  back(family: Family, step: Step): readonly PathItem[];
  readonly leaves: string;
  readonly takes: string;
}

/** Items that were made from one would each have its comments. */
function withCommentsOnce(items: readonly PathItem[]): readonly PathItem[] {
  const isRepeat = ({ entry }: PathItem, index: number): boolean =>
    items.findIndex((item) => item.entry.origin === entry.origin) < index;
  return items.map((item, index) =>
    item.entry.origin && isRepeat(item, index) ? { ...item, entry: withoutLead(item.entry) } : item,
  );
}

const recordOf = ({ items }: Family, key: string, name: string): Node | undefined =>
  items
    .map(({ entry }) => tree.get(entry.value, key))
    .find((record) => tree.textAt(record, 'encoding') === name);

function convert(
  family: Family,
  step: Step,
  { name, exact }: Encoding,
  { forth, back, leaves, takes }: Direction,
): readonly PathItem[] {
  const { specification } = step;
  const record = recordOf(family, takes, name);
  const items = record
    ? family.items.map((item) => model.withNode(item, tree.omit(item.entry.value, takes)))
    : family.items;
  const given = withCommentsOnce(forth({ ...family, items }, step));
  const backFrom = (converted: readonly PathItem[]): readonly PathItem[] =>
    withCommentsOnce(back({ ...family, items: converted }, rehearsal(step)));
  if (record) {
    return (
      itemsOf(record, given, items, (restored) => haveSameData(backFrom(restored), items)) ??
      specification.fail(record, {
        code: 'unplaced-edit',
        cause: `${items[0]?.entry.key ?? ''} has been edited, and no longer fits its record, which holds what ${name} cannot say`,
        hint: `undo the edit, convert, and make it then; or remove ${takes}, and lose what it holds`,
      })
    );
  }
  const [first, ...others] = given;
  const isUnchanged = given.length === items.length && given.every((item, index) => item === items[index]);
  if (!first || isUnchanged) return given;
  const returned = backFrom(given);
  const compared = (some: readonly PathItem[]): readonly PathItem[] =>
    exact || step.options.reversible
      ? some
      : some.map((item) => ({ ...item, entry: withoutLead(item.entry) }));
  if (isExact(compared(items), compared(returned), specification)) return given;
  const difference = differenceOf(items, returned, given, specification);
  return [
    model.withNode(first, tree.set(first.entry.value, leaves, { encoding: name, ...difference })),
    ...others,
  ];
}

/**
 * Makes an encoding exact that keeps no records of its own. Each way, it tries the way back at once, and records
 * what that would miss.
 */
export function withRecords(encoding: Encoding): Encoding {
  const { name } = encoding;
  const [origin, items] = [RECORDS.origin.key, RECORDS.items.key];
  const read: Direction['forth'] = (family, step) => encoding.read(family, step);
  const write: Direction['forth'] = (family, step) => encoding.write(family, step);
  const recorded: Partial<Encoding> = {
    announces: (family, specification) =>
      recordOf(family, items, name) !== undefined || encoding.announces?.(family, specification) === true,
    read: (family, step) =>
      convert(family, step, encoding, { forth: read, back: write, leaves: origin, takes: items }),
    write: (family, step) =>
      convert(family, step, encoding, { forth: write, back: read, leaves: items, takes: origin }),
    hidesOperations: encoding.listAt === undefined,
  };
  // It may be an instance of a class, whose other methods need their `this`.
  return encoding.readOnly ? encoding : Object.assign(Object.create(encoding) as Encoding, recorded);
}

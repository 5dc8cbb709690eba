import {
  Components,
  declarationOf,
  RECORDS,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { withoutLead } from '../path-items/unite';
import { differenceOf, haveSameData, isExact, itemsOf } from './difference';
import { elide, fill, hole, isSame, slotIn } from './holes';

/**
 * Makes a conversion exact that is not so by itself. After converting a family, it tries the way back at once, and
 * records on the first path item what that would miss. The way back uses the record while it still fits.
 *
 * The built-in encodings need this when they read, since people write lists and unions in more ways than a writer
 * does. An encoding from outside gets it in both directions.
 */

/** Left by reading an encoding, and used up by writing it. */
export const ORIGIN = RECORDS.origin.key;
/** Left by writing an encoding, and used up by reading it. */
const ITEMS = RECORDS.items.key;

type Convert = (family: Family, step: Step) => readonly PathItem[];

/** Returns a step whose effects are thrown away. It hands out the ids that `family` has, as the real one did. */
function rehearsal(step: Step, family?: Family): Step {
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

const leaveRecord = (items: readonly PathItem[], key: string, record: tree.Fields): PathItem[] =>
  items.map((item, index) =>
    index === 0 ? model.withNode(item, tree.set(item.entry.value, key, record)) : item,
  );

/** Returns the record that an encoding left on a family, if any, and the family without it. */
function takeRecord(family: Family, key: string, name: string): { record: Node | undefined; plain: Family } {
  const holder = family.items.find(
    ({ entry }) => tree.textAt(tree.get(entry.value, key), 'encoding') === name,
  );
  if (!holder) return { record: undefined, plain: family };
  const items = family.items.map((item) =>
    item === holder ? model.withNode(item, tree.omit(item.entry.value, key)) : item,
  );
  return { record: tree.get(holder.entry.value, key), plain: { ...family, items } };
}

/** A built-in encoding that puts the overloads of a path under one key. */
export interface Origin {
  readonly name: string;
  /** Reads a family without leaving a record. */
  split(family: Family, step: Step): readonly PathItem[];
  /** Does the same as an earlier release did, if that differs. A record that it left still fits. */
  readonly formerSplit?: Convert | undefined;
  /** Returns what the record's holes are filled from. `lone` names the methods whose single operation was in a list. */
  base(family: Family, step: Step, lone: readonly string[]): Node | undefined;
}

const hasRecords = (node: Node, specification: Specification): boolean =>
  [node, ...openapi.listedOperations(node, specification).map(({ operation }) => operation)].some((holder) =>
    tree.fields(holder).some(({ key }) => declarationOf(key)?.reader === 'encoding'),
  );

interface ReadOptions {
  /** The methods whose single operation is in a list. */
  readonly lone?: readonly string[];
  /** Leaves a record even where the writer would give the same. */
  readonly alwaysRecord?: boolean;
}

/** Reads a hand-written family, and records how it was written if the writer would write it otherwise. */
export function readNoting(
  origin: Origin,
  family: Family,
  step: Step,
  { lone = [], alwaysRecord = false }: ReadOptions,
): readonly PathItem[] {
  const { specification } = step;
  const items = origin.split(family, step);
  const [written, ...others] = family.items;
  if (!written || others.length > 0 || hasRecords(written.entry.value, specification)) return items;
  const base = origin.base({ ...family, items }, rehearsal(step), lone);
  const outline = elide(written.entry.value, slotIn(base), specification);
  if (isSame(outline) && lone.length === 0 && !alwaysRecord) return items;
  return leaveRecord(items, ORIGIN, {
    encoding: origin.name,
    lone: lone.length > 0 ? tree.shortList(lone) : undefined,
    pathItem: isSame(outline) ? undefined : outline,
  });
}

/** Writes a family as its record says it was written, if that still means the same. Otherwise it calls `write`. */
export function writeNoted(
  origin: Origin,
  family: Family,
  step: Step,
  write: (family: Family, lone: readonly string[]) => readonly PathItem[],
): readonly PathItem[] {
  const { record, plain } = takeRecord(family, ORIGIN, origin.name);
  const [first] = plain.items;
  if (!record || !first) return write(family, []);
  const { path } = openapi.splitKey(first.entry.key);
  const lone = tree.textsOf(tree.get(record, 'lone'));

  const node = fill(
    tree.get(record, 'pathItem') ?? hole(),
    slotIn(origin.base(plain, rehearsal(step), lone)),
  );
  if (node && !tree.has(node, ORIGIN)) {
    const items = [model.rekeyed(model.withNode(first, node), path)];
    const fits = (split: Convert): boolean =>
      haveSameData(split({ ...family, items }, rehearsal(step, plain)), plain.items);
    if (fits(origin.split) || (origin.formerSplit && fits(origin.formerSplit))) return items;
  }
  step.specification.report('warning', record, {
    code: 'origin-outdated',
    cause: `${path} has been edited since it was split, so it is merged anew and not as it once was written`,
    hint: 'compare its operationId and the names of its schemas with the old ones',
  });
  return write(tree.hasComments(record) ? family : plain, lone);
}

/** Keeps the comments above a key on the first of the items that were made from it. */
function withCommentsOnce(items: readonly PathItem[]): readonly PathItem[] {
  const isRepeat = ({ entry }: PathItem, index: number): boolean =>
    items.findIndex((item) => item.entry.origin === entry.origin) < index;
  return items.map((item, index) =>
    item.entry.origin && isRepeat(item, index) ? { ...item, entry: withoutLead(item.entry) } : item,
  );
}

/** Calls an encoding from outside. A key that left its family could not be found again on the way back. */
const checked =
  (encoding: Encoding, direction: 'read' | 'write'): Convert =>
  (family, step) => {
    const items = encoding[direction](family, step);
    const stray = items.find(({ entry }) => openapi.shapeOf(entry.key) !== family.shape);
    if (!stray) return items;
    return step.specification.fail(family.items[0]?.entry, {
      code: 'bad-transform',
      cause: `${direction} of the encoding ${encoding.name} made ${stray.entry.key} from ${family.items[0]?.entry.key ?? ''}, which is another path`,
      hint: 'an encoding may change only the fragment, the query and the parameter names of a key; use a transform to move paths',
    });
  };

/** Returns `read` or `write` of an encoding from outside, which uses up the record of the other or leaves its own. */
function recording(encoding: Encoding, direction: 'read' | 'write'): Convert {
  const { name, exact } = encoding;
  const [forth, back] = [
    checked(encoding, direction),
    checked(encoding, direction === 'read' ? 'write' : 'read'),
  ];
  const [leaves, takes] = direction === 'read' ? [ORIGIN, ITEMS] : [ITEMS, ORIGIN];
  return (family, step) => {
    const { specification } = step;
    const { record, plain } = takeRecord(family, takes, name);
    const { items } = plain;
    const converted = withCommentsOnce(forth(plain, step));
    const backFrom = (some: readonly PathItem[]): readonly PathItem[] =>
      withCommentsOnce(back({ ...family, items: some }, rehearsal(step)));
    if (record) {
      return (
        itemsOf(record, converted, items, (restored) => haveSameData(backFrom(restored), items)) ??
        specification.fail(record, {
          code: 'unplaced-edit',
          cause: `${items[0]?.entry.key ?? ''} has been edited, and no longer fits its record, which holds what ${name} cannot say`,
          hint: `undo the edit, convert, and make it then; or remove ${takes}, and lose what it holds`,
        })
      );
    }
    const isUnchanged =
      converted.length === items.length && converted.every((item, index) => item === items[index]);
    if (converted.length === 0 || isUnchanged) return converted;
    const returned = backFrom(converted);
    const compared = (some: readonly PathItem[]): readonly PathItem[] =>
      exact || step.options.reversible
        ? some
        : some.map((item) => ({ ...item, entry: withoutLead(item.entry) }));
    if (isExact(compared(items), compared(returned), specification)) return converted;
    return leaveRecord(converted, leaves, {
      encoding: name,
      ...differenceOf(items, returned, converted, specification),
    });
  };
}

/** Makes an encoding from outside exact, although it keeps no records of its own. */
export function withRecords(encoding: Encoding): Encoding {
  const members: Partial<Encoding> = encoding.readOnly
    ? { read: checked(encoding, 'read') }
    : {
        announces: (family, specification) =>
          takeRecord(family, ITEMS, encoding.name).record !== undefined ||
          encoding.announces?.(family, specification) === true,
        read: recording(encoding, 'read'),
        write: recording(encoding, 'write'),
        hidesOperations: encoding.listAt === undefined,
      };
  // It may be an instance of a class, whose other methods need their `this`.
  return Object.assign(Object.create(encoding) as Encoding, encoding, members);
}

import { ConversionError, startOf } from '../diagnostic';
import { fragmentOf } from '../model/fragment';
import { familiesOf, replaceOwnItems, writtenItems, type Family, type PathItem } from '../model/path-item';
import { checkRecords, recordsIn } from '../model/record';
import { operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { declarationOf, isRecordKey, RECORD_PREFIX } from '../record/table';
import { keys } from '../source/tree/access';
import { mayMention } from '../source/tree/needle';
import { detect } from './detect';
import type { Encoding, Step, Reading } from './encoding';
import { changesIn } from './group-changes';
import { groupId, Pass } from './pass';
import { SourceNotes, withoutSourceNote } from './source-note';
import type { Context, Transform, TransformOptions } from './transform';

/** Converts to an encoding: it chooses the families, reads them into the common form, and writes them. */

const methodsOf = ({ items }: Family): string[] =>
  items.flatMap(({ entry }) => operationsOf(entry.value).map(({ key }) => key));

const speaksForPath = (key: string): boolean =>
  isRecordKey(key) && /^(?:encoding|spelling)$/.test(declarationOf(key)?.reader ?? '');

/** Whether all methods of a path must be converted together, because a key or a record applies to them all. */
const isIndivisible = ({ family, encodings }: Reading): boolean =>
  encodings.some(({ inKeys }) => inKeys) ||
  family.items.some(
    ({ entry }) =>
      mayMention(entry.value, RECORD_PREFIX) &&
      [entry, ...operationsOf(entry.value)].some(({ value }) => keys(value).some(speaksForPath)),
  );

/** Filters the readings and their groups by the user's selection. The `declined` groups are left out. */
function choose(
  readings: readonly Reading[],
  context: Context,
  declined: ReadonlySet<string>,
): { chosen: Reading[]; selects: Step['selects'] } {
  const keyOf = ({ shape, items }: Family): string => items[0]?.entry.key ?? shape;
  const indivisible = new Set(readings.filter(isIndivisible).map(({ family }) => family.shape));
  const selects = (family: Family, method: string): boolean =>
    indivisible.has(family.shape) ||
    (context.selects(keyOf(family), method) && !declined.has(groupId(family, method)));
  const chosen = readings.filter(({ family }) => {
    const methods = methodsOf(family);
    if (methods.length > 0 && !indivisible.has(family.shape))
      return methods.some((method) => selects(family, method));
    return context.selects(keyOf(family)) && !methods.some((method) => declined.has(groupId(family, method)));
  });
  return { chosen, selects };
}

function read(
  specification: Specification,
  readings: readonly Reading[],
  options: TransformOptions,
  target: string | undefined,
  selects: Step['selects'],
): Specification {
  const families = readings.map(({ family }) => family);
  for (const { entry } of families.flatMap(({ items }) => items))
    checkRecords(recordsIn(entry.value, specification), specification);
  const plain = families.map((family) => ({ ...family, items: withoutSourceNote(family.items) }));
  const pass = new Pass(specification, options, target, plain, selects);
  const readFamily = ({ shape, items }: Family, index: number): readonly PathItem[] =>
    (readings[index]?.encodings ?? []).reduce(
      (current, encoding) => encoding.read({ shape, items: current }, pass),
      items,
    );
  return pass.run(readFamily, families);
}

/** Reads a whole document into the common form. `readings` says which encoding each family was in. */
export function readOverloads(
  specification: Specification,
  known: readonly Encoding[],
  from: readonly string[] = [],
  isWanted: (family: Family) => boolean = () => true,
): { specification: Specification; readings: readonly Reading[] } {
  const readings = detect(specification, known, { from }).filter(({ family }) => isWanted(family));
  return { specification: read(specification, readings, {}, undefined, () => true), readings };
}

/** Writes a family. Under `--undo`, the keys that were fragments in the original stay fragments. */
function write(family: Family, target: Encoding, pass: Pass, notes: SourceNotes): readonly PathItem[] {
  const fragments = pass.options.undo && target.inKeys ? (notes.sourceOf(family)?.fragments ?? []) : [];
  const stays = ({ entry }: PathItem): boolean => fragments.includes(fragmentOf(entry.key) ?? '#');
  if (!family.items.some(stays)) return target.write(family, pass);
  const going = { ...family, items: family.items.filter((item) => !stays(item)) };
  return [...target.write(going, pass), ...family.items.filter(stays)].sort((a, b) => a.index - b.index);
}

function seal(
  specification: Specification,
  target: Encoding,
  shapes: ReadonlyMap<string, unknown>,
): Specification {
  if (!target.seal) return specification;
  const written = writtenItems(specification.root);
  const before = familiesOf(specification)
    .filter(({ shape }) => shapes.has(shape))
    .flatMap(({ items }) => items.map(({ index }) => written[index] as PathItem));
  const after = before.map((item) => target.seal?.(item, specification) ?? item);
  return specification.with(replaceOwnItems(specification, [{ before, after }]));
}

function convert(
  specification: Specification,
  target: Encoding,
  known: readonly Encoding[],
  context: Context,
  declined: ReadonlySet<string>,
): Specification {
  const { options } = context;
  const done = target.restyles?.(options) ? [] : [target.name, ...(target.covers ?? [])];
  const from = [options.from ?? []].flat().filter((name) => known.some((encoding) => encoding.name === name));
  const sourceOf = ({ encodings }: Reading): string | undefined =>
    encodings.find(({ name }) => !done.includes(name))?.name;
  const readings = detect(specification, known, { from, skipped: done, preferred: target.prefers });
  const { chosen, selects } = choose(readings.filter(sourceOf), context, declined);
  if (chosen.length === 0) return specification;

  const final = chosen.find(({ encodings }) => encodings.some(({ readOnly }) => readOnly));
  if (final) {
    specification.report('info', final.family.items[0]?.entry, {
      code: 'not-undone',
      cause: 'repeated keys are read but never written, so --undo cannot bring them back',
      hint: 'the way back gives each overload a key of its own, with a fragment',
    });
  }
  const flat = read(specification, chosen, options, target.name, selects);
  const sources = new Map(chosen.map((reading) => [reading.family.shape, sourceOf(reading) ?? '']));
  const notes = new SourceNotes(chosen, specification);
  const pass = new Pass(
    flat,
    options,
    target.name,
    familiesOf(flat).filter(({ shape }) => sources.has(shape)),
    selects,
  );
  const written = pass.run((family) => write(family, target, pass, notes));
  // A group that the writer declined must stay unread too, so the conversion starts again without it.
  if ([...pass.declined].some((group) => !declined.has(group)))
    return convert(specification, target, known, context, new Set([...declined, ...pass.declined]));
  if (written === specification) return specification;

  for (const family of pass.families)
    for (const change of changesIn(family, sources.get(family.shape) ?? '', target.name, pass))
      context.changed(change);
  context.wrote?.(pass.families, flat);
  const noted = notes.addTo(written, target, options.reversible === true);
  return options.skipsWayBack ? noted : seal(noted, target, sources);
}

/** The transform that reads whichever of the `known` encodings a document is in, and writes `target`. */
export const toEncoding = (target: Encoding, known: readonly Encoding[]): Transform => ({
  name: target.name,
  apply(specification, context) {
    if (!target.readOnly) return convert(specification, target, known, context, new Set());
    throw new ConversionError(startOf('<options>'), {
      code: 'usage',
      cause: `${target.name} can be read, but not written`,
      hint: 'convert to fragment or discriminator',
    });
  },
});

import { nameOf } from '../model/overload';
import {
  familiesOf,
  replaceItems,
  writtenItems,
  type Family,
  type PathItem,
  type Replacement,
} from '../model/path-item';
import { fragmentOf } from '../model/fragment';
import { Components } from '../openapi/components';
import { claim } from '../openapi/names';
import { operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { splitKey } from '../openapi/template';
import { keys } from '../source/access';
import type { Encoding, Step } from './encoding';
import { followMoves } from './follow-moves';
import { operationIdsOf } from './operation-ids';
import type { Context, GroupChange, Transform } from './transform';
import { checkRecords, recordsIn } from '../model/record';
import { declareLists } from '../openapi/operation-lists';
import { declarationOf } from '../record/table';
import { ConversionError, startOf } from '../diagnostic';

/** A family to convert, with the encodings that it is in. */
export interface Reading {
  readonly family: Family;
  readonly encodings: readonly Encoding[];
}

/** Which families are read, and as what: the encodings that announce themselves, or failing those, the inferred ones. */
function detect(
  specification: Specification,
  known: readonly Encoding[],
  from: readonly string[],
  skipped: readonly string[] = [],
  preferred: readonly string[] = [],
): Reading[] {
  declareLists(specification, known);
  const families = familiesOf(specification);
  const announced = families.map((family) =>
    known.filter((encoding) => encoding.announces?.(family, specification)),
  );
  const infers = from.length > 0 || announced.every((encodings) => encodings.length === 0);
  const wanted = ({ name }: Encoding): boolean => from.length === 0 || from.includes(name);
  const inferable = [...known.filter(({ name }) => preferred.includes(name)), ...known];
  return families.flatMap((family, index) => {
    const shown = announced[index] ?? [];
    if (shown.length > 0) return shown.some(wanted) ? { family, encodings: shown } : [];
    const inferred =
      infers &&
      inferable.find(
        (encoding) =>
          wanted(encoding) && !skipped.includes(encoding.name) && encoding.suggests?.(family, specification),
      );
    return inferred ? { family, encodings: [inferred] } : [];
  });
}

const hasRecord = ({ items }: Family): boolean =>
  items.some(({ entry }) =>
    [entry, ...operationsOf(entry.value)].some(({ value }) =>
      keys(value).some((key) => /^(?:encoding|spelling)$/.test(declarationOf(key)?.reader ?? '')),
    ),
  );

/** One reading or writing of some families, and the document that results. */
class Pass implements Step {
  readonly components: Components;
  readonly declined = new Set<string>();
  readonly tags = new Map<string, string>();
  private operationIds: Set<string> | undefined;

  constructor(
    readonly specification: Specification,
    readonly options: Context['options'],
    readonly target: string | undefined,
    readonly families: readonly Family[],
    readonly selects: Step['selects'],
  ) {
    this.components = new Components(specification);
  }

  newOperationId(wanted: string): string {
    return claim((this.operationIds ??= operationIdsOf(this.specification)), wanted);
  }

  decline({ shape }: Family, method: string): void {
    this.declined.add(`${method} ${shape}`);
  }

  tagged({ shape }: Family, method: string, tag: string): void {
    this.tags.set(`${method} ${shape}`, tag);
  }

  run(convert: (family: Family, index: number) => readonly PathItem[]): Specification {
    const { specification, components } = this;
    const replacements = this.families
      .map((family, index): Replacement => ({ before: family.items, after: convert(family, index) }))
      .filter(
        ({ before, after }) =>
          before.length !== after.length || before.some((item, index) => item !== after[index]),
      );
    if (replacements.length === 0) return specification;
    const root = components.applyTo(replaceItems(specification, replacements));
    return followMoves(specification, specification.with(root), replacements, components);
  }
}

function read(
  specification: Specification,
  readings: readonly Reading[],
  options: Context['options'],
  target: string | undefined,
  selects: Step['selects'],
): Specification {
  for (const { entry } of readings.flatMap(({ family }) => family.items))
    checkRecords(recordsIn(entry.value, specification), specification);
  const pass = new Pass(
    specification,
    options,
    target,
    readings.map(({ family }) => family),
    selects,
  );
  return pass.run(({ shape, items }, index) =>
    (readings[index]?.encodings ?? []).reduce(
      (current, encoding) => encoding.read({ shape, items: current }, pass),
      items,
    ),
  );
}

/** The document with every overload under a key of its own, and how each family that had to be read was written. */
export function readOverloads(
  specification: Specification,
  known: readonly Encoding[],
  from: readonly string[] = [],
): { specification: Specification; readings: readonly Reading[] } {
  const readings = detect(specification, known, from);
  return { specification: read(specification, readings, {}, undefined, () => true), readings };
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
  return specification.with(replaceItems(specification, [{ before, after }]));
}

function changesIn(family: Family, from: string, to: string, pass: Pass): GroupChange[] {
  const groups = new Map<string, GroupChange>();
  const marked = new Set<string>();
  for (const { entry } of family.items) {
    const fragment = fragmentOf(entry.key);
    for (const { key: method, value: operation } of operationsOf(entry.value)) {
      const tag = pass.tags.get(`${method} ${family.shape}`);
      const group = groups.get(method) ?? {
        method: method.toUpperCase(),
        path: splitKey(entry.key).path,
        from,
        to,
        overloads: [],
        ...(tag && { tag }),
      };
      if (group.overloads.push(nameOf({ operation, fragment })) > 1 || fragment !== undefined)
        marked.add(method);
      groups.set(method, group);
    }
  }
  return [...groups]
    .filter(([method]) => (marked.size === 0 || marked.has(method)) && pass.selects(family, method))
    .map(([, group]) => group);
}

function convert(
  specification: Specification,
  target: Encoding,
  known: readonly Encoding[],
  context: Context,
  left: ReadonlySet<string>,
): Specification {
  const { options } = context;
  if (target.readOnly) {
    throw new ConversionError(startOf('<options>'), {
      code: 'usage',
      cause: `${target.name} can be read, but not written`,
      hint: 'convert to fragment or discriminator',
    });
  }
  const done = target.restyles?.(options) ? [] : [target.name, ...(target.covers ?? [])];
  const from = [options.from ?? []].flat().filter((name) => known.some((encoding) => encoding.name === name));
  const chosen = ({ shape, items }: Family, method: string): boolean =>
    context.selects(items[0]?.entry.key ?? shape, method) && !left.has(`${method} ${shape}`);

  // A record or a key speaks for all the groups of its path, so those are converted together or not at all.
  const whole = new Set<string>();
  const readings = detect(specification, known, from, done, target.prefers).filter(
    ({ family, encodings }) => {
      if (encodings.every(({ name }) => done.includes(name))) return false;
      const methods = family.items.flatMap(({ entry }) => operationsOf(entry.value).map(({ key }) => key));
      if (!encodings.some(({ inKeys }) => inKeys) && !hasRecord(family))
        return methods.length === 0
          ? context.selects(family.shape)
          : methods.some((method) => chosen(family, method));
      whole.add(family.shape);
      return (
        context.selects(family.items[0]?.entry.key ?? '') &&
        !methods.some((method) => left.has(`${method} ${family.shape}`))
      );
    },
  );
  if (readings.length === 0) return specification;
  const selects = (family: Family, method: string): boolean =>
    whole.has(family.shape) || chosen(family, method);

  const flat = read(specification, readings, options, target.name, selects);
  const sources = new Map(
    readings.map(({ family, encodings }) => [
      family.shape,
      encodings.find(({ name }) => !done.includes(name))?.name,
    ]),
  );
  const pass = new Pass(
    flat,
    options,
    target.name,
    familiesOf(flat).filter(({ shape }) => sources.has(shape)),
    selects,
  );
  const written = pass.run((family) => target.write(family, pass));
  if ([...pass.declined].some((group) => !left.has(group))) {
    return convert(specification, target, known, context, new Set([...left, ...pass.declined]));
  }
  if (written === specification) return specification;
  for (const family of pass.families) {
    for (const change of changesIn(family, sources.get(family.shape) ?? '', target.name, pass))
      context.changed(change);
  }
  return seal(written, target, sources);
}

/** The transform that reads whichever of the `known` encodings a document is in, and writes `target`. */
export const toEncoding = (target: Encoding, known: readonly Encoding[]): Transform => ({
  name: target.name,
  apply: (specification, context) => convert(specification, target, known, context, new Set()),
});

/** The names of the encodings that a document would be read as, leaving out the `skipped` ones if they are only inferred. */
export const encodingsIn = (
  specification: Specification,
  known: readonly Encoding[],
  skipped: readonly string[] = [],
): string[] => [
  ...new Set(
    detect(specification, known, [], skipped).flatMap(({ encodings }) => encodings.map(({ name }) => name)),
  ),
];

import {
  COMMON_FORM,
  currentEncoding,
  model,
  openapi,
  RECORDS,
  toEncoding,
  tree,
  type Context,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Reading,
  type Specification,
  type TransformOptions,
} from '@oas-xform/core';

/** Taking families out of their encoding for a moment, and writing them in it again as they were written before. */

/** Converts some families, whatever the user selected, and says nothing of it in the summary. */
export function convertSome(
  specification: Specification,
  shapes: ReadonlySet<string>,
  name: string,
  known: readonly Encoding[],
  options: TransformOptions,
  changed: Context['changed'] = () => undefined,
): Specification {
  const target =
    known.find((encoding) => encoding.name === name) ??
    specification.fail(undefined, {
      code: 'unknown-encoding',
      cause: `a record names the encoding ${JSON.stringify(name)}, and there is none of that name`,
      hint: 'give the configuration that has it, with --config',
    });
  return toEncoding(target, known).apply(specification, {
    options,
    selects: (key) => shapes.has(openapi.shapeOf(key)),
    changed,
  });
}

/** Gives each item what it has in common with itself under any spelling, and with its further copies. */
function identities(specification: Specification): Map<PathItem, string> {
  const items = model.familiesOf(specification).flatMap((family) => family.items);
  const pathOf = ({ entry }: PathItem): string => openapi.splitKey(entry.key).path;
  const templates = new Map(
    items.map((item) => [pathOf(item), tree.textAt(item.entry.value, RECORDS.template.key)]),
  );
  return new Map(
    items.map((item) => {
      const path = tree.textAt(tree.get(item.entry.value, RECORDS.copy.key), 'of') ?? pathOf(item);
      return [item, openapi.outlineOf(templates.get(path) ?? path)];
    }),
  );
}

/** Schemas that were taken out and put back stand where they stood. */
function inEarlierOrder(specification: Specification, earlier: Specification): Specification {
  const path = openapi.sectionOf('schemas', specification);
  const positions = new Map(tree.keys(tree.dig(earlier.root, path)).map((key, index) => [key, index]));
  const positionOf = ({ key }: tree.Entry): number => positions.get(key) ?? positions.size;
  const sorted = (section: Node | undefined): Node =>
    tree.withEntries(
      tree.editable(section),
      tree.editable(section).entries.toSorted((a, b) => positionOf(a) - positionOf(b)),
    );
  return tree.has(tree.dig(specification.root, path), '<<') || !tree.dig(specification.root, path)
    ? specification
    : specification.with(tree.updateAt(specification.root, path, sorted));
}

export interface Detour {
  readonly readings: readonly Reading[];
  /** The encoding to take a family to. By default, the common form. */
  via?(reading: Reading): string;
  /** What to do meanwhile. */
  between?(specification: Specification): Specification;
}

const shapesOf = (families: readonly Family[]): Set<string> => new Set(families.map(({ shape }) => shape));

function groupBy(readings: readonly Reading[], keyOf: (reading: Reading) => string): [string, Reading[]][] {
  const groups = new Map<string, Reading[]>();
  for (const reading of readings)
    groups.set(keyOf(reading), [...(groups.get(keyOf(reading)) ?? []), reading]);
  return [...groups];
}

export function detour(
  input: Specification,
  { readings, via = () => COMMON_FORM, between = (same) => same }: Detour,
  known: readonly Encoding[],
  context: Context,
): Specification {
  const away = groupBy(readings, via).reduce(
    (current, [name, some]) =>
      convertSome(current, shapesOf(some.map(({ family }) => family)), name, known, {
        reversible: name === COMMON_FORM,
      }),
    input,
  );
  const before = identities(away);
  const optionsOf = ({ family, encodings }: Reading): TransformOptions =>
    encodings.findLast((encoding) => encoding.optionsOf)?.optionsOf?.(family) ?? {};
  const home = groupBy(readings, (reading) =>
    JSON.stringify([currentEncoding(reading), optionsOf(reading)]),
  ).reduce((current, [, some]) => {
    const [first] = some as [Reading];
    const shapes = shapesOf(some.map(({ family }) => family));
    const wanted = new Set(
      [...before].flatMap(([item, identity]) =>
        shapes.has(openapi.shapeOf(item.entry.key)) ? identity : [],
      ),
    );
    const now = [...identities(current)].flatMap(([item, identity]) =>
      wanted.has(identity) ? openapi.shapeOf(item.entry.key) : [],
    );
    return convertSome(current, new Set(now), currentEncoding(first), known, {
      reversible: context.options.reversible,
      ...optionsOf(first),
    });
  }, between(away));
  return inEarlierOrder(home, input);
}

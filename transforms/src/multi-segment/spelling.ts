import {
  claim,
  Components,
  familiesOf,
  fields,
  followMoves,
  get,
  has,
  LIMITS,
  listedOperations,
  nameOf,
  operationIdsOf,
  operationsOf,
  replaceItems,
  set,
  shapeOf,
  splitKey,
  textAt,
  withNode,
  type Context,
  type PathItem,
  type Replacement,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { IN_KEY, isMultiSegment, spansOf, type Span, type SpellingName } from './spans';
import { MARKER } from './marker';
import { ParameterEditor } from './parameter-edits';
import { pathsFor, type Path } from './paths';
import { copyFor, editFor, isUsual, respelled, type Respelling } from './respell';
import { COPY, restoreSpelling, TEMPLATE } from './restore';

const NAMES = [MARKER, ...Object.keys(IN_KEY), 'expanded'] as SpellingName[];

const itemsOf = (specification: Specification): PathItem[] =>
  familiesOf(specification)
    .flatMap(({ items }) => items)
    .sort((a, b) => a.index - b.index);

/** `edited` is `before` with changes outside `paths`. */
function replace(
  before: Specification,
  edited: Specification,
  replacements: readonly Replacement[],
): Specification {
  if (replacements.length === 0) return edited;
  return followMoves(
    before,
    edited.with(replaceItems(edited, replacements)),
    replacements,
    new Components(before),
  );
}

function warnIfNotLast({ item, spans, target }: Respelling, specification: Specification): void {
  const { path } = splitKey(item.entry.key);
  const inner = spans.find(
    (span) => isMultiSegment(span) && path.slice(span.variable.end).replace(/\{[?&].*/, '') !== '',
  );
  if (!inner || (target !== 'greedy' && target !== 'star')) return;
  specification.report('warning', item.entry, {
    code: 'not-last',
    cause: `${IN_KEY[target](inner.name)} is not at the end of ${path}, which ${target === 'greedy' ? 'API Gateway requires' : 'most routers require'}`,
    hint: 'use expanded for a consumer that cannot take it',
  });
}

/** Chooses the new keys, none of which is a key that stays or has been chosen already. */
function plan(
  items: readonly PathItem[],
  spansFor: (item: PathItem) => Span[],
  target: SpellingName,
  depth: number,
  specification: Specification,
): Respelling[] {
  const spans = new Map(items.map((item) => [item, spansFor(item)]));
  const staying = items.filter((item) => spans.get(item)?.length === 0);
  const taken = new Set(staying.map(({ entry }) => entry.key));
  const routes = (key: string, { entry }: PathItem): string[] =>
    operationsOf(entry.value).map(({ key: method }) => `${method} ${shapeOf(key)}${splitKey(key).suffix}`);
  const shapes = new Set([...taken].map((key) => shapeOf(key) + splitKey(key).suffix));
  const served = new Set(staying.flatMap((item) => routes(item.entry.key, item)));

  return [...spans].flatMap(([item, own]) => {
    if (own.length === 0) return [];
    const { suffix } = splitKey(item.entry.key);
    // A further path that another key already serves would never be reached.
    const isWanted = (path: Path, index: number): boolean =>
      index === 0 || !routes(path.template + suffix, item).every((route) => served.has(route));
    const pathsWith = (number: number): Path[] =>
      pathsFor(item, own, target, depth, number, specification).filter(isWanted);
    let number = 0;
    while (number <= taken.size && pathsWith(number).some(({ template }) => taken.has(template + suffix)))
      number++;
    const paths = pathsWith(number) as [Path, ...Path[]];
    const key = paths[0].template + suffix;
    if (number > 0 || (key !== item.entry.key && shapes.has(shapeOf(key) + suffix))) {
      specification.report('warning', item.entry, {
        code: 'same-template',
        cause: `${item.entry.key} becomes ${key}, which has the same shape as another key`,
        hint: "only the parameter's schema tells them apart now; add --to discriminator to merge them",
      });
    }
    for (const { template } of paths) {
      taken.add(template + suffix);
      shapes.add(shapeOf(template) + suffix);
      for (const route of routes(template + suffix, item)) served.add(route);
    }
    return { item, spans: own, target, paths };
  });
}

function respell(input: Specification, target: SpellingName, context: Context): Specification {
  const { depth = 3 } = context.options;
  if (!Number.isInteger(depth) || depth < 1 || depth > LIMITS.depth) {
    input.fail(undefined, {
      code: 'depth-limit',
      cause: `a depth of ${depth} is outside the limit`,
      hint: `use a whole number from 1 to ${LIMITS.depth}`,
    });
  }
  const from = [context.options.from ?? []].flat().filter((name) => NAMES.includes(name as SpellingName));
  const reads = (spelling: SpellingName): boolean => from.length === 0 || from.includes(spelling);
  const spellingNow = (item: PathItem): SpellingName => spansOf(item, input)[0]?.spelling ?? 'expanded';

  const noted = itemsOf(input).filter(({ entry }) => has(entry.value, TEMPLATE) || has(entry.value, COPY));
  const restoring = noted.filter((item) => context.selects(originalKey(item)) && reads(spellingNow(item)));
  const restored = restoreSpelling(restoring, input);
  const specification = replace(input, restored.specification, restored.replacements);
  const earlier = new Map(
    restored.replacements.flatMap(({ before: [was], after: [is] }) =>
      was && is ? [[is.entry.key, was] as const] : [],
    ),
  );

  const items = itemsOf(specification);
  const byPath = new Map(
    items.flatMap((item) =>
      operationsOf(item.entry.value).length > 0 ? [[splitKey(item.entry.key).path, item] as const] : [],
    ),
  );
  // A key with no operations, such as a base path for x-ms-paths, has no marker to show, and goes with its siblings.
  const borrowed = ({ entry }: PathItem): Span[] => {
    const sibling =
      operationsOf(entry.value).length > 0 || has(entry.value, 'parameters')
        ? undefined
        : byPath.get(entry.key);
    return (sibling ? spansOf(sibling, specification) : []).flatMap((span) =>
      span.spelling === MARKER ? { ...span, parameters: [] } : [],
    );
  };
  const spansFor = (item: PathItem): Span[] => {
    const was = earlier.get(item.entry.key);
    // With no parameter and no sibling, there is nothing to put a marker on.
    if (target === MARKER && fields(item.entry.value).length === 0 && !byPath.has(item.entry.key)) return [];
    if (!was && (has(item.entry.value, TEMPLATE) || !context.selects(item.entry.key))) return [];
    return [...spansOf(item, specification), ...borrowed(item)].filter(
      ({ spelling }) => spelling !== target && (was !== undefined || reads(spelling)),
    );
  };
  const respellings = new Map(
    plan(items, spansFor, target, depth, specification).map((respelling) => [
      respelling.item,
      { respelling, usual: isUsual(respelling, specification) },
    ]),
  );
  for (const item of items) {
    const [was, spelling] = [
      earlier.get(item.entry.key),
      respellings.get(item)?.respelling.spans[0]?.spelling,
    ];
    const source = was ? spellingNow(was) : spelling;
    for (const { method, operation } of source === undefined || source === target
      ? []
      : listedOperations(item.entry.value, specification)) {
      const path = splitKey((was ?? item).entry.key).path;
      context.changed({
        method: method.toUpperCase(),
        path,
        from: source ?? '',
        to: target,
        overloads: [nameOf({ operation, fragment: undefined })],
      });
    }
  }
  if (respellings.size === 0) return specification;

  const newEditor = (): ParameterEditor =>
    new ParameterEditor(specification, items, (item, parameter) => {
      const found = respellings.get(item);
      return found && editFor(found.respelling, found.usual, parameter);
    });
  // A path that needs a copy of a shared parameter has a note, so all of its edits must be noted.
  const trial = newEditor();
  for (const [item, found] of respellings) found.usual &&= !trial.copies(item);
  const editor = newEditor();
  let ids: Set<string> | undefined;
  const newId = (wanted: string): string => claim((ids ??= operationIdsOf(specification)), wanted);
  const replacements = items.flatMap((item): Replacement | [] => {
    const [found, edited] = [respellings.get(item), editor.apply(item)];
    if (!found)
      return edited === item
        ? []
        : {
            before: [item],
            after: [withNode(edited, set(edited.entry.value, TEMPLATE, splitKey(item.entry.key).path))],
          };
    const { respelling, usual } = found;
    warnIfNotLast(respelling, specification);
    const copies = respelling.paths.slice(1).map((path) => copyFor(respelling, path, newId, specification));
    return { before: [item], after: [respelled(respelling, edited, usual, specification), ...copies] };
  });
  return replace(specification, editor.shared(), replacements);
}

/** A copy is selected with the path that it was made from. */
const originalKey = ({ entry }: PathItem): string => textAt(get(entry.value, COPY), 'of') ?? entry.key;

/** The transforms that spell multi-segment parameters, whatever the encoding of the overloads. */
export const spellings: readonly Transform[] = NAMES.map((name) => ({
  name,
  apply: (specification, context) => respell(specification, name, context),
}));

/** The spellings that a document uses. */
export const spellingsIn = (specification: Specification): string[] => [
  ...new Set(
    itemsOf(specification).flatMap((item) =>
      has(item.entry.value, COPY) ? 'expanded' : spansOf(item, specification).map(({ spelling }) => spelling),
    ),
  ),
];

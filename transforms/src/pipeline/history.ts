import {
  declarationOf,
  detect,
  LIMITS,
  RECORDS,
  recordsIn,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Reading,
  type Specification,
  type TransformOptions,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { countOf } from '../keys/counts';
import { originalOf } from '../spellings/copies';
import { isAddedBase, isSpellingName, pathOf, spansOf, type SpellingName } from '../spellings/spans';
import { recordedParameters, recordedTemplate, shapesOf, spelledSets } from '../spellings/related';
import { DEFAULT_DEPTH } from '../spellings/spelling';
import { mergedBy, META } from '../way-back/merged/stored';

/**
 * The records say what each step changed. They do not say in which order the steps ran, or with which options.
 * This file infers both from the records alone. It never runs a step to compare its result with the document.
 */

const readerOf = (key: string): string | undefined => declarationOf(key)?.reader;

const holdsSpellingRecord = (node: Node | undefined): boolean =>
  tree.fields(node).some(({ key, value }) => readerOf(key) === 'spelling' || holdsSpellingRecord(value)) ||
  tree.items(node).some(holdsSpellingRecord);

const isRespelled = (parameter: Node, specification: Specification): boolean =>
  specification.leadsSomewhere(parameter) &&
  tree.keys(specification.resolve(parameter, 'parameters')).some((key) => readerOf(key) === 'spelling');

/** A merge moves the spelling's records into its own, and leaves none on the parameters of the merged operation. */
function wasMergedAfterSpelling({ entry: { value } }: PathItem, specification: Specification): boolean {
  const operations = openapi.operationsOf(value).map((method) => method.value);
  const merged = operations.filter((operation) => tree.has(operation, RECORDS.overloads.key));
  const records = [
    tree.get(value, RECORDS.paths.key),
    ...merged.map((each) => tree.get(each, RECORDS.overloads.key)),
  ];
  if (records.some(holdsSpellingRecord)) return true;
  // The record of a shared parameter stays in `components`, and the merge's record only refers to it.
  const visible = merged.flatMap((operation) => tree.items(tree.get(operation, 'parameters')));
  return (
    recordedParameters(value).some((parameter) => isRespelled(parameter, specification)) &&
    !visible.some((parameter) => isRespelled(parameter, specification))
  );
}

/** A spelling makes its copies without any record but their own, so an encoding wrote any other record later. */
const isConvertedCopy = (item: PathItem, specification: Specification): boolean =>
  originalOf(item) !== undefined &&
  recordsIn(item.entry.value, specification).some(({ key }) => readerOf(key) !== 'spelling');

/** A base path that `x-ms-paths` added for a copy is no copy itself, so it was added after the spelling. */
const hasBaseForCopy = ({ items }: Family): boolean =>
  items.some(isAddedBase) && items.some((item) => originalOf(item) !== undefined);

const earlierKey = (item: PathItem): string =>
  openapi.withPath(item.entry.key, recordedTemplate(item) ?? pathOf(item));

/** Whether a key is labelled with a name that the spelling made, as `/files/{path1}#path1` is. */
function isLabelledAsSpelled(item: PathItem): boolean {
  const { prefix, path, suffix } = openapi.splitKey(item.entry.key);
  const earlier = openapi.variablesOf(recordedTemplate(item) ?? path).map(({ name }) => name);
  const words = (prefix + suffix).split(/\W+/);
  return openapi.variablesOf(path).some(({ name }) => words.includes(name) && !earlier.includes(name));
}

/** Finds keys such as `{name}` and `{name_1}`, which the spelling gave one shape, and which were then read as overloads. */
const wasReadAsTemplates = ({ items }: Family): boolean =>
  items.some(({ entry }) => tree.textAt(entry.value, RECORDS.from.key) === 'templates') &&
  (new Set(items.map((item) => openapi.shapeOf(earlierKey(item)))).size > 1 ||
    items.some(isLabelledAsSpelled));

/** Finds overloads that the spelling gave different shapes, and that then lost their fragments. Their earlier keys would collide. */
function withCollidingKeys(families: readonly Family[]): Set<Family> {
  const keysOf = ({ items }: Family): string[] => [
    ...new Set(items.filter(({ entry }) => !tree.has(entry.value, RECORDS.parted.key)).map(earlierKey)),
  ];
  const counts = countOf(families.flatMap(keysOf));
  return new Set(families.filter((family) => keysOf(family).some((key) => counts.get(key) !== 1)));
}

/** Returns the shapes of the families whose encoding does not say where its operations are. */
export function hiddenShapes(specification: Specification, encodings: readonly Encoding[]): Set<string> {
  if (!encodings.some(({ hidesOperations }) => hidesOperations)) return new Set();
  const readings = detect(specification, encodings, { skipped: encodings.map(({ name }) => name) });
  return new Set(
    readings.flatMap((reading) =>
      reading.encodings.some(({ hidesOperations }) => hidesOperations) ? reading.family.shape : [],
    ),
  );
}

/**
 * Returns the shapes of the families that were respelled before their encoding was written. Any other family either
 * was respelled afterwards, or is the same in both orders. What shows for one path holds for all that depend on it.
 */
export function shapesSpelledEarly(
  specification: Specification,
  encodings: readonly Encoding[],
): Set<string> {
  const sets = spelledSets(specification);
  if (sets.length === 0) return new Set();
  const families = model.familiesOf(specification);
  const [hidden, colliding] = [hiddenShapes(specification, encodings), withCollidingKeys(families)];
  const showsIt = (family: Family): boolean =>
    hidden.has(family.shape) ||
    colliding.has(family) ||
    wasReadAsTemplates(family) ||
    hasBaseForCopy(family) ||
    family.items.some(
      (item) => wasMergedAfterSpelling(item, specification) || isConvertedCopy(item, specification),
    );
  const early = new Set(families.filter(showsIt).flatMap(({ items }) => items));
  return shapesOf(sets.filter((set) => set.some((item) => early.has(item))).flat());
}

/** `expanded` numbers the segments of each parameter, so the depth shows in how many more of them a copy has. */
function depthOf(items: readonly PathItem[]): number {
  const namesIn = (path: string): string[] => openapi.variablesOf(path).map(({ name }) => name);
  const depths = items.flatMap((item) => {
    const original = originalOf(item);
    if (original === undefined) return [];
    const added = namesIn(pathOf(item)).filter((name) => !namesIn(original).includes(name));
    return 1 + Math.max(0, ...countOf(added.map((name) => name.replace(/\d+$/, ''))).values());
  });
  return depths.length > 0 ? Math.min(Math.max(...depths), LIMITS.depth) : DEFAULT_DEPTH;
}

export interface SpellingSettings {
  readonly spelling: SpellingName;
  readonly depth: number;
  readonly multiSegment: readonly string[];
  /** The shapes that the paths had before. */
  readonly earlierShapes: readonly string[];
}

/** Returns the settings that some paths were respelled with. Only `expanded` leaves no mark of its own on a path. */
export function spellingSettingsOf(
  items: readonly PathItem[],
  specification: Specification,
): SpellingSettings {
  const recorded = items.filter((item) => recordedTemplate(item) !== undefined);
  const spellings: string[] = recorded.flatMap((item) =>
    spansOf(item, specification).map(({ spelling }) => spelling),
  );
  return {
    spelling: spellings.find(isSpellingName) ?? 'expanded',
    depth: depthOf(items),
    multiSegment: recorded.flatMap(({ entry }) => tree.textsOf(tree.get(entry.value, RECORDS.declared.key))),
    earlierShapes: recorded.map((item) => openapi.shapeOf(earlierKey(item))),
  };
}

/** Returns the options, such as `tag`, that a family's encoding was written with. */
export const encodingOptionsOf = ({ family, encodings }: Reading): TransformOptions =>
  encodings.findLast((encoding) => encoding.optionsOf)?.optionsOf?.(family) ?? {};

/** Returns the tool that `--for` wrote the document for. */
export const recordedTool = ({ root }: Specification): string | undefined =>
  tree.textAt(root, RECORDS.tool.key);

/** Returns the operations that a merge wrote. */
export const mergedOperations = ({ root }: Specification): Node[] =>
  tree
    .fields(tree.get(root, 'paths'))
    .flatMap(({ value }) => (tree.mayMention(value, META) ? openapi.operationsOf(value) : []))
    .flatMap(({ value }) => (mergedBy(value) ? value : []));

/** Returns the `--tag` that the document was merged with, which a new merge needs again. */
export const recordedTag = (specification: Specification): string | undefined =>
  mergedOperations(specification)
    .map((operation) => tree.textAt(tree.get(operation, META), 'tag'))
    .find(Boolean);

/**
 * Whether no step has been here before, and nothing points into the paths. The overloads that a merge is given are then
 * exactly those that its record would give back, and nothing but the record depends on its outlines.
 */
export const isFresh = ({ files, root }: Specification): boolean =>
  root === files.root.root &&
  files.names.length === 1 &&
  !openapi.mayHold(root, 'records') &&
  !openapi.mayHold(root, 'referencesToPaths');

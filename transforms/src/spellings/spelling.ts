import { LIMITS, type Context, type PathItem, type Specification, type Transform } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { advise, checkNamed } from './advice';
import { originalOf } from './copies';
import { SpanFinder } from './finder';
import { hasSamePaths, isWrittenAs } from './in-use';
import { plan } from './plan';
import { spelledSets } from './related';
import { restoreSpellings } from './restore';
import {
  isSpellingName,
  itemsOf,
  pathOf,
  spansOf,
  SPELLING_NAMES,
  type Span,
  type SpellingName,
} from './spans';
import { write } from './write';

export const DEFAULT_DEPTH = 3;

function depthOf({ options: { depth = DEFAULT_DEPTH } }: Context, specification: Specification): number {
  if (Number.isInteger(depth) && depth >= 1 && depth <= LIMITS.depth) return depth;
  return specification.fail(undefined, {
    code: 'depth-limit',
    cause: `a depth of ${depth} is outside the limit`,
    hint: `use a whole number from 1 to ${LIMITS.depth}`,
  });
}

/** Whether `from` lets a spelling be read. A schema's pattern counts as `wildcard`. */
function readsFor({ options }: Context): (spelling: string) => boolean {
  const from = [options.from ?? []].flat().filter(isSpellingName);
  return (spelling) =>
    from.length === 0 ||
    spelling === 'option' ||
    from.some((name) => name === (spelling === 'pattern' ? 'wildcard' : spelling));
}

/** For an item that a spelling step has written. */
const spellingOf = (item: PathItem, specification: Specification): Span['spelling'] | 'expanded' =>
  spansOf(item, specification)[0]?.spelling ?? 'expanded';

/** A copy is selected with the path that it was made from. */
const isSelected = (item: PathItem, context: Context): boolean =>
  context.selects(originalOf(item) ?? item.entry.key);

function reportChange(
  item: PathItem,
  from: string,
  to: string,
  specification: Specification,
  context: Context,
): void {
  if (from === to) return;
  for (const { method, operation } of openapi.listedOperations(item.entry.value, specification)) {
    const overloads = [model.nameOf({ operation, fragment: undefined })];
    const source = from === 'option' ? 'plain' : from;
    context.changed({ method: method.toUpperCase(), path: pathOf(item), from: source, to, overloads });
  }
}

/** For a spelling that is written again after it was lifted. */
interface Repeat {
  /** Whether a further path is still wanted. */
  readonly keepsCopy: (path: string) => boolean;
}

/**
 * Writes the selected paths in the `target` spelling. A repeat gives no advice, since the first run gave it, except on
 * the links and mappings of overloads that were hidden in a merged operation then.
 */
export function respell(
  input: Specification,
  target: SpellingName,
  context: Context,
  repeat?: Repeat,
): Specification {
  const depth = depthOf(context, input);
  if (isWrittenAs(target, input, context)) return input;
  const reads = readsFor(context);
  const isChosen = (item: PathItem): boolean => isSelected(item, context) && reads(spellingOf(item, input));
  const chosen = new Set(
    spelledSets(input)
      .filter((items) => items.some(isChosen))
      .flat(),
  );
  const restored = restoreSpellings(input, (item) => chosen.has(item));
  const { specification, earlier } = restored;

  const finder = new SpanFinder(restored, target, reads, context);
  const parts = finder.parts();
  const items = parts.flatMap(({ after }) => after).sort((a, b) => a.index - b.index);
  const planned = plan(
    new Map(items.map((item) => [item, finder.spansIn(item)])),
    { spelling: target, depth },
    specification,
  );

  for (const was of earlier.values()) reportChange(was, spellingOf(was, input), target, input, context);
  for (const respelling of planned) {
    const { item, spans } = respelling;
    if (repeat) checkNamed(respelling, specification);
    else advise(respelling, specification);
    if (!earlier.has(item.entry.key))
      reportChange(item, spans[0]?.spelling ?? '', target, specification, context);
  }
  if (planned.length === 0) return specification;

  const isParted = parts.some(({ before, after }) => before.length > 1 || after.length > 1);
  // A path that has only been restored has used its record up.
  const keepsRecord = planned.some(({ item }) => earlier.has(item.entry.key));
  const needsRecords = context.options.reversible === true || isParted || keepsRecord || finder.isMixed();
  const result = write(
    parts,
    planned,
    { needsRecords, isOneFile: context.options.isOneFile === true, keepsCopy: repeat?.keepsCopy },
    specification,
  );
  const isAgain = planned.every(({ item }) => earlier.has(item.entry.key)) && hasSamePaths(result, input);
  return isAgain ? input : result;
}

/** The transforms that spell multi-segment parameters, whatever the encoding of the overloads. */
export const spellings: readonly Transform[] = SPELLING_NAMES.map((name) => ({
  name,
  apply: (specification, context) => respell(specification, name, context),
}));

/** Gives every selected path that has a record of its earlier spelling that spelling again. */
export function undoSpellings(input: Specification, context: Context): Specification {
  const { specification, earlier } = restoreSpellings(
    input,
    (item) => context.selects(item.entry.key) || isSelected(item, context),
  );
  for (const item of earlier.size > 0 ? itemsOf(specification) : []) {
    const was = earlier.get(item.entry.key);
    const to = spansOf(item, specification)[0]?.spelling ?? 'plain';
    if (was) reportChange(was, spellingOf(was, input), to, input, context);
  }
  return specification;
}

export { spellingsIn } from './in-use';

import { LIMITS, type PathItem, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { MARKER } from './marker';
import { allParameters, IN_KEY, pathOf, wildcardsOf, type Span, type SpellingName } from './spans';

/** One template for a path item, with the parameters that each span has become in it. */
export interface Path {
  readonly template: string;
  readonly names: ReadonlyMap<Span, readonly string[]>;
}

export interface WantedSpelling {
  readonly spelling: SpellingName;
  /** For `expanded`: the most segments that a parameter gets. */
  readonly depth: number;
}

/** One way to write a span. */
interface Choice {
  readonly text: string;
  readonly names: readonly string[];
}

const NOTHING: Choice = { text: '', names: [] };
const MOST_PATHS = 1024;

/** The ways to write a multi-segment parameter as ordinary ones, shortest first. */
function expansions(name: string, wildcards: string, depth: number, taken: ReadonlySet<string>): Choice[] {
  const clashes = [...taken].some(
    (other) => other.startsWith(name) && /^\d+$/.test(other.slice(name.length)),
  );
  const stem = clashes ? `${name}_` : name;
  return Array.from({ length: wildcards.includes('**') ? depth : 1 }, (_, extra) => {
    const names: string[] = [];
    const text = wildcards.replaceAll('**', '*' + '/*'.repeat(extra)).replaceAll('*', () => {
      const numbered = `${stem}${names.length + 1}`;
      names.push(numbered);
      return `{${numbered}}`;
    });
    return { text, names };
  });
}

function spelled(
  span: Span,
  name: string,
  { spelling, depth }: WantedSpelling,
  taken: ReadonlySet<string>,
): Choice[] {
  if (!span.spansBy || spelling === MARKER) return [{ text: `{${name}}`, names: [name] }];
  if (spelling === 'expanded') return expansions(name, wildcardsOf(span), depth, taken);
  return [{ text: IN_KEY[spelling](name, span.spelling === 'pattern' ? span.takes : '**'), names: [name] }];
}

function choicesFor(span: Span, name: string, target: WantedSpelling, taken: ReadonlySet<string>): Choice[] {
  const { kind, lead } = span.variable;
  if (kind === 'query') return [NOTHING];
  const choices = spelled(span, name, target, taken).map(({ text, names }) => ({ text: lead + text, names }));
  return span.isOptional ? [...choices, NOTHING] : choices;
}

/** Whether the key will show the span's pattern, and so be set apart by it. */
export const showsPattern = (spelling: SpellingName): boolean =>
  spelling === 'wildcard' || spelling === 'expanded';

/** grpc-gateway writes `{name_1}` only to keep keys apart, which the pattern does once it is in the key. */
function unnumbered(span: Span, { spelling }: WantedSpelling, taken: ReadonlySet<string>): string {
  const stem = span.name.replace(/(?<=.)_\d+$/, '');
  const isNeedless = span.spelling === 'pattern' && span.takes !== '**' && showsPattern(spelling);
  return isNeedless && !taken.has(stem) ? stem : span.name;
}

/** The templates that spell an item's spans anew, the fullest first. `number` tells the key from an equal one. */
export function pathsFor(
  item: PathItem,
  spans: readonly Span[],
  target: WantedSpelling,
  number: number,
  specification: Specification,
): Path[] {
  const path = pathOf(item);
  const taken = new Set(openapi.variablesOf(path).map(({ name }) => name));
  const last = spans.findLast(({ variable }) => variable.kind !== 'query');
  let chosen: Choice[][] = [[]];
  for (const span of spans) {
    const stem = unnumbered(span, target, taken);
    const others = new Set([...taken].filter((name) => name !== span.name));
    const name = span === last && number > 0 ? openapi.claim(others, `${stem}_${number}`) : stem;
    const choices = choicesFor(span, name, target, taken);
    taken.add(name);
    if (chosen.length * choices.length > MOST_PATHS) {
      specification.fail(item.entry, {
        code: 'depth-limit',
        cause: `${item.entry.key} would become more than the limit of ${MOST_PATHS} paths`,
        hint: `use a smaller --depth (from 1 to ${LIMITS.depth}), or another spelling`,
      });
    }
    chosen = chosen.flatMap((earlier) => choices.map((choice) => [...earlier, choice]));
  }
  return chosen.map((choices) => {
    const texts = new Map(spans.map(({ variable }, index) => [variable.start, choices[index]?.text]));
    const template = openapi.replaceVariables(
      path,
      ({ start, end }) => texts.get(start) ?? path.slice(start, end),
    );
    return {
      template: template || '/',
      names: new Map(spans.map((span, index) => [span, choices[index]?.names ?? []])),
    };
  });
}

/** Whether a spelling can have made the second name from the first, as in `path1` or `name_1`. */
export function isNamedAfter(earlier: string, name: string): boolean {
  const stem = earlier.replace(/(?<=.)_\d+$/, '');
  return earlier === '*' || (name.startsWith(stem) && /^[_\d]*$/.test(name.slice(stem.length)));
}

/** Maps the names of path parameters to their new ones. */
export type Renames = ReadonlyMap<string, string>;

/**
 * Returns the spans of an item that are one parameter of another name in the respelled `template`, and have the same
 * value there. Only the keys are asked, so that the way back finds the same ones.
 */
export function renamesOf(
  item: PathItem,
  spans: readonly Span[],
  template: string,
  specification: Specification,
): Renames {
  const namesIn = (path: string): string[] => openapi.variablesOf(path).map(({ name }) => name);
  const [earlier, later] = [namesIn(pathOf(item)), namesIn(template)];
  const isTaken = (name: string): boolean =>
    allParameters(item.entry.value, specification).some(
      (each) => each.place !== 'path' && each.name === name,
    );
  return new Map(
    spans.flatMap((span) => {
      const isWhole = span.variable.kind !== 'query' && /^\*\*?$/.test(wildcardsOf(span));
      if (!isWhole || later.includes(span.name)) return [];
      const [name, another] = later.filter(
        (each) => !earlier.includes(each) && isNamedAfter(span.name, each),
      );
      return name === undefined || another !== undefined || isTaken(name) ? [] : [[span.name, name] as const];
    }),
  );
}

import {
  claim,
  LIMITS,
  replaceVariables,
  splitKey,
  variablesOf,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { MARKER } from './marker';
import { IN_KEY, isMultiSegment, type Span, type SpellingName } from './spans';

/** One template for a path item, with the parameters that each span has become in it. */
export interface Path {
  readonly template: string;
  readonly names: ReadonlyMap<Span, readonly string[]>;
}

interface Choice {
  readonly text: string;
  readonly names: readonly string[];
}

const MOST_PATHS = 1024;

/** The ways to write a multi-segment parameter as ordinary ones, shortest first. */
function expansions({ name, variable }: Span, depth: number, taken: ReadonlySet<string>): Choice[] {
  const stem = [...taken].some((other) => other.startsWith(name) && /^\d+$/.test(other.slice(name.length)))
    ? `${name}_`
    : name;
  const pattern = (variable.pattern ?? ['**']).join('/');
  return Array.from({ length: pattern.includes('**') ? depth : 1 }, (_, index) => {
    const names: string[] = [];
    const text = pattern
      .replaceAll('**', '*' + '/*'.repeat(index))
      .replaceAll('*', () => `{${stem}${names.push(`${stem}${names.length + 1}`)}}`);
    return { text, names };
  });
}

function choicesFor(
  span: Span,
  name: string,
  target: SpellingName,
  depth: number,
  taken: ReadonlySet<string>,
): Choice[] {
  const { kind, prefix } = span.variable;
  const slash = prefix === '/' ? '/' : '';
  const plain = { text: `${slash}{${name}}`, names: [name] };
  if (kind === 'query') return [{ text: '', names: [] }];
  if (kind === 'optional') return [plain, { text: '', names: [] }];
  if (!isMultiSegment(span) || target === MARKER) return [plain];
  if (target !== 'expanded') return [{ text: slash + IN_KEY[target](name), names: [name] }];
  return expansions({ ...span, name }, depth, taken).map(({ text, names }) => ({
    text: slash + text,
    names,
  }));
}

/** The templates that spell an item's spans as `target`. `number` tells the key from an equal one. */
export function pathsFor(
  item: PathItem,
  spans: readonly Span[],
  target: SpellingName,
  depth: number,
  number: number,
  specification: Specification,
): Path[] {
  const { path } = splitKey(item.entry.key);
  const taken = new Set(variablesOf(path).map(({ name }) => name));
  const last = spans.findLast(({ variable }) => variable.kind !== 'query');
  let chosen: Choice[][] = [[]];
  for (const span of spans) {
    const name = span === last && number > 0 ? claim(new Set(taken), `${span.name}_${number}`) : span.name;
    const choices = choicesFor(span, name, target, depth, taken);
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
    const textAt = (start: number): string | undefined =>
      choices[spans.findIndex(({ variable }) => variable.start === start)]?.text;
    return {
      template: replaceVariables(path, ({ start, end }) => textAt(start) ?? path.slice(start, end)) || '/',
      names: new Map(spans.map((span, index) => [span, choices[index]?.names ?? []])),
    };
  });
}

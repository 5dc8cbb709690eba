// Values that fit what routing asks of a parameter, for sample requests.
import { satisfies } from './runtime/constraint';
import { compilePattern } from './runtime/pattern';
import type { Constraint } from './runtime/table';

const CHARACTERS = `a1A${String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 126 - at))}`;

/** A limit on `minLength`, so that no document can ask for a huge sample. */
const LONGEST = 256;

/** Returns the shortest text of at least `minLength` characters that matches a pattern, by searching its automaton. */
export function textMatching(pattern: string, minLength = 1): string | undefined {
  const characters = [...CHARACTERS, ...pattern];
  const queue = [{ state: compilePattern(pattern), text: '' }];
  const seenByLength: Set<object>[] = [];
  for (const { state, text } of queue) {
    const seen = (seenByLength[Math.min(text.length, minLength)] ??= new Set());
    if (seen.has(state)) continue;
    seen.add(state);
    const { reads, next } = state;
    if (next.length === 0 && text.length >= minLength) return text;
    const character = reads ? characters.find((each) => reads.test(each)) : '';
    if (character !== undefined) queue.push(...next.map((each) => ({ state: each, text: text + character })));
  }
  return undefined;
}

/** There is one for each type and format that routing knows. */
const USUAL = [
  'example',
  '7',
  'true',
  '123e4567-e89b-42d3-a456-426614174000',
  '2024-01-31',
  '2024-01-31T12:00:00Z',
  'ada@example.com',
  '192.0.2.1',
  'https://example.com',
  '1.5',
  'a',
];

function suggestedBy(constraint: Constraint): string[] {
  const { anyOf = [], pattern, minLength = 1, maxLength, minimum, maximum } = constraint;
  const length = Math.min(minLength, LONGEST);
  return [
    ...(constraint.enum ?? []),
    ...anyOf.flatMap(suggestedBy),
    ...USUAL,
    ...[minimum ?? [], maximum ?? []].flat().map(String),
    ...(pattern === undefined ? [] : [textMatching(pattern, length) ?? []].flat()),
    'example'.padEnd(length, 'x').slice(0, maxLength),
  ];
}

/** Returns values that satisfy a constraint, the most natural first. `preferred` come before all others. */
export const valuesFitting = (constraint: Constraint, preferred: readonly string[] = []): string[] =>
  [...new Set([...preferred, ...suggestedBy(constraint)])].filter((value) => satisfies(value, constraint));

import { readFileSync } from 'node:fs';
import { convert } from '../packages/cli/src';
import { cases } from './cases.cjs';

const OVERLOADS = [
  'fragment',
  'discriminator',
  'versions',
  'array',
  'media-type',
  'query',
  'x-ms-paths',
  'templates',
  'dot-segments',
];
const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];

describe.each(cases)('$path', ({ from, variant, options, input, output }) => {
  const [original, expected] = [input, output].map((file) => readFileSync(file, 'utf8'));

  test('is what the input converts to', () => {
    expect(convert(original, options).text).toBe(expected);
  });

  test('converts to itself', () => {
    expect(convert(expected, options).text).toBe(expected);
  });

  // Stripping and restyling give up the exact way back on purpose, and repeated keys are never written.
  if (['strip', 'label', 'routable'].includes(variant) || from === 'repeated') return;

  test('converts back to the input', () => {
    // An expanded document names the spelling that it was made from, which for these inputs is greedy.
    const to = from === 'expanded' ? ['greedy', from] : from;
    const back = ['declared', 'undo'].includes(variant) ? { undo: true } : { to };
    expect(convert(expected, back).text).toBe(original);
  });

  // A step that left no record is not undone, and one that was made on records leads further back than the input.
  if (!expected.includes('x-overload') || original.includes('x-overload')) return;

  test('is undone by its records alone', () => {
    expect(convert(expected, { undo: true }).text).toBe(original);
  });
});

test('every pair of encodings has a snapshot', () => {
  const pairs = (names) =>
    names.flatMap((from) => names.filter((to) => to !== from).map((to) => `${from} to ${to}`));
  const covered = new Set(cases.map(({ from, options }) => `${from} to ${options.to}`));
  expect([...pairs(OVERLOADS), ...pairs(SPELLINGS)].filter((pair) => !covered.has(pair))).toEqual([]);
});

import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { lineDiff } from '../src/editor/line-diff';
import { recordsIn } from '../src/editor/records';

const changed = (a, b) =>
  lineDiff(a, b).map(({ fromA, toA, fromB, toB }) => [a.slice(fromA, toA), b.slice(fromB, toB)]);

test('the changes turn one text into the other', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', 'c:', 'd', '\n', '\n', '\n'), { maxLength: 60, size: 'max' })
    .map((parts) => parts.join(''));
  const property = fc.property(text, text, (a, b) => {
    const apply = (sofar, { fromA, toA, fromB, toB }) =>
      sofar.slice(0, fromA) + b.slice(fromB, toB) + sofar.slice(toA);
    expect(lineDiff(a, b).reduceRight(apply, a)).toBe(b);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a line that moves is marked, and not all that it moves past', () => {
  expect(changed('a\nb\nc\nd\n', 'b\nc\nd\na\n')).toEqual([
    ['a\n', ''],
    ['', 'a\n'],
  ]);
});

test('a line that is copied is not marked as removed', () => {
  expect(changed('a\nsame\nb\n', 'x\nsame\ny\nsame\nz\n').map(([removed]) => removed)).toEqual(['a', 'b\n']);
});

test('in one changed line, only what differs is marked', () => {
  expect(changed('x\n/f/{path+}:\ny\n', 'x\n/f/{path=**}:\ny\n')).toEqual([['+', '=**']]);
});

test.each([
  ['an indented list', 'x-overloads:|  - a||  # why|  - b|next: 1', ['|  - a||  # why|  - b']],
  ['a list under its key', '  x-overloads:|  - a|  - b|  next: 1', ['|  - a|  - b']],
  ['two in a row', 'x-overloads:|  - a|x-overloads-meta:|  b: 1||# next|c: 1', ['|  - a', '|  b: 1']],
  ['JSON', '  "x-overloads": [|    {}|  ],|  "next": 1', ['|    {}']],
  ['a record of one line, and a key of the author', 'x-overload-key: a|x-other:|  b: 1', []],
])('records are folded: %s', (_, lines, folded) => {
  const doc = Text.of(lines.split('|'));
  expect(recordsIn(doc).map(({ from, to }) => doc.sliceString(from, to, '|'))).toEqual(folded);
});

import fc from 'fast-check';
import { getScalarValue, parseEvents } from 'js-yaml';
import { stringify } from 'yaml';
import { commonYamlEvents } from '../../src/source/yaml-common';

const DEPTH = 20;
const numRuns = Number(process.env.RUNS ?? 3000);

/** `fast` is only a hint, so a scalar is compared by what it then means. */
const comparable = (events, text) =>
  events.map((event) =>
    'fast' in event
      ? { ...event, fast: undefined, value: event.valueStart < 0 ? '' : getScalarValue(text, event) }
      : event,
  );

/** Whether the scanner takes the text. If it does, js-yaml must take it too, with the same events. */
function isTaken(text) {
  const events = commonYamlEvents(text, DEPTH);
  if (events)
    expect(comparable(events, text)).toEqual(comparable(parseEvents(text, { maxDepth: DEPTH }), text));
  return events !== undefined;
}

test.each([
  '---\n# note\na: 1 # note\n\nb:\n- c: d\n  e:\n-\n- - f\n',
  'a: plain\n  over\n\n  - lines\nb:\n  below\n  its key\n',
  `"a": "two\n  lines \\\n  \\u00e9\\""\n'b': 'it''s'\n`,
  'a: |\n  text\n    deeper\n\n  # text\n # note\nb: >- # note\n   far\n\nc: |+\n kept\n\n',
  '/a#b=c:d: http://e#f\n-x: -1\n.y: []\nz: {}\n',
  '    a: 1\n    b: é’\n',
  'a: ...\nb:\n  ...: ./c\nd:\n- .\n',
])('it takes %j', (text) => expect(isTaken(text)).toBe(true));

test.each([
  'a: [1]\n',
  'a: &b c\n',
  'a: !!str 1\n',
  '? a\n: b\n',
  'a:\tb\n',
  'a: b\r\n',
  'a: |2\n   b\n',
  'a: b\n---\nc: d\n',
  'a: b\n... c: d\n',
  'a: b: c\n',
  'a: "b\nc"\n',
  'a: b\n  # note\n  c\n',
  'a: "\\q"\n',
  `${'- '.repeat(DEPTH)}a\n`,
  'alone\n',
  '\n',
])('it leaves %j to js-yaml', (text) => expect(isTaken(text)).toBe(false));

test('the offset moves every position but an absent one', () => {
  const positions = commonYamlEvents('a:\n', DEPTH, 10).map((event) => event.start ?? event.valueStart);
  expect(positions).toEqual([undefined, 10, 10, -1, undefined, undefined]);
});

const PIECES = [
  ...[
    'a',
    'word',
    '1',
    ' ',
    ' ',
    '  ',
    '\n',
    '\n',
    '\n ',
    '\n  ',
    '\n   ',
    '\n    ',
    ':',
    ': ',
    '-',
    '- ',
    '#',
    ' #',
  ],
  ...[
    '"',
    "'",
    "''",
    '\\',
    '\\n',
    '\\x4',
    '|',
    '|-',
    '>+',
    '[]',
    '{}',
    '[',
    ',',
    '?',
    '.',
    '---',
    '...',
    '%',
    '&',
  ],
  ...['\xa0', '\x85', '\u2028', '\ufeff', '\t'],
];
const piece = fc.constantFrom(...PIECES);
const words = fc
  .array(piece, { maxLength: 12 })
  .map((pieces) => pieces.join('').replace(/[\x85\ufeff\t]/g, ''));
const { collection } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, words, fc.constant(null), tie('collection')),
  collection: fc.oneof(
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b c', '200', '/d#e'), tie('value'), { maxKeys: 3 }),
  ),
}));
const options = fc.record({
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 8),
  minContentWidth: fc.constant(4),
  nullStr: fc.constantFrom('', '~'),
  doubleQuotedMinMultiLineLength: fc.constant(1),
  defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
  defaultStringType: fc.constantFrom(
    'PLAIN',
    'QUOTE_SINGLE',
    'QUOTE_DOUBLE',
    'BLOCK_LITERAL',
    'BLOCK_FOLDED',
  ),
});
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(piece, fc.constant('')));

function edited(text, [position, removed, added]) {
  const at = position % text.length;
  return text.slice(0, at) + added + (text.slice(at + removed) || '\n');
}

test('on damaged documents it agrees with js-yaml, or gives up', () => {
  let taken = 0;
  fc.assert(
    fc.property(collection, options, fc.array(edit, { maxLength: 3 }), (data, style, edits) => {
      if (isTaken(edits.reduce(edited, stringify({ first: data, last: 'a' }, style)))) taken++;
    }),
    { seed: 1, numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 10);
});

test('on lines in any order it agrees with js-yaml, or gives up', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', ' ', '  ', '  ', '    '),
    fc.constantFrom('', '', 'k:', 'k: ', 'k: ', '"k": ', '-', '- ', '- k: ', '- - '),
    fc.constantFrom(
      '',
      '',
      'a',
      'a b ',
      '"a"',
      '"a',
      'a"',
      "'a",
      "a'",
      '|',
      '>-',
      '|+',
      '[]',
      '# c',
      'a # c',
      'a\\',
    ),
  );
  let taken = 0;
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 5 }), (lines) => {
      if (isTaken(lines.map((parts) => `${parts.join('')}\n`).join(''))) taken++;
    }),
    { seed: 1, numRuns: numRuns * 3 },
  );
  expect(taken).toBeGreaterThan(numRuns / 10);
});

import fc from 'fast-check';

/** Values as they follow a colon or dash. Each later line is indented from the column of the key or dash. */
const LEAVES = [
  ' plain',
  '',
  ' ~',
  ' 1.0  # NOTE',
  " 'it''s # not a comment'",
  ' "two\n  lines \\\n  joined\\n"',
  ' folded\n  over\n\n  lines',
  '\n  below\n  \t\n  its key',
  ' "a\n   \t\n  b"',
  ' |\n  text\n    deeper\n  # still text',
  ' |-\n  stripped\n\n',
  ' |+\n  kept\n\n',
  ' >\n\n  after a blank\n   \n  line',
  ' |2\n     leading spaces\n  then none',
  ' >- # NOTE\n    far\n    in',
  ' |\n  \ttab',
  ' |',
  ' []',
  ' {}',
  ' [a, "b", { c: d }, e: f]',
  ' [\n  a, # NOTE\n  # NOTE\n  b,\n ]',
  ' { a: 1,\n  b: [x,\n   y] }',
  ' !!str 12',
  ' !Sub\n  a: b',
  ' &ANCHOR shared',
  ' &ANCHOR # NOTE\n  a: 1',
  '\n  &ANCHOR key: 1\n  other: *ANCHOR',
  '\n  a: &ANCHOR b\n  *ANCHOR : c',
  '\n  !!str &ANCHOR "key": 1\n  other: 2',
  '\n  ? explicit\n  : value',
  '\n  ? - a\n    - b\n  : list as key',
  ' # NOTE\n  # NOTE\n  late',
  ' last\n    # NOTE',
  ' *shared',
  '\n  <<: *shared\n  own: 1',
];

const ABOVE = ['', '', '', '\n', '# NOTE\n', '\n# NOTE\n\n'];

const indented = (text: string, width: number): string => text.replace(/^(?=.)/gm, ' '.repeat(width));

function collection(isList: boolean, width: number, members: [string, string][]): string {
  const lines = members.map(([above, value], n) => `${above}${isList ? '-' : `k${n}:`}${value}`);
  return `\n${indented(lines.join('\n'), width)}`;
}

const { value } = fc.letrec<{ value: string; collection: string }>((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...LEAVES), tie('collection')),
  collection: fc
    .tuple(
      fc.boolean(),
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.tuple(fc.constantFrom(...ABOVE), tie('value')), { minLength: 1, maxLength: 3 }),
    )
    .map((parts) => collection(...parts)),
}));

/** Gives each comment its own text, and each anchor its own name, which the next alias takes. */
function numbered(text: string): string {
  let [notes, anchors] = [0, 0];
  return text
    .replaceAll('NOTE', () => `note ${++notes}.`)
    .replace(/([&*])ANCHOR/g, (_, sign) => `${sign}a${sign === '&' ? ++anchors : anchors}`);
}

/** Block YAML in many layouts. It has three keys `k0` to `k2`, and `flow` and `deep` to move things into. */
export const randomYaml = fc
  .tuple(fc.array(value, { minLength: 3, maxLength: 3 }), fc.constantFrom('\n', '\r\n'))
  .map(([values, lineEnd]) => {
    const keys = values.map((each, n) => `k${n}:${each}\n`).join('');
    const text = `shared: &shared\n  s: 1\n${keys}flow: { f: 1 }\ndeep:\n   er:\n       d: 1\n`;
    return numbered(text).replaceAll('\n', lineEnd);
  });

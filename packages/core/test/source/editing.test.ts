import { parse } from 'yaml';
import {
  dig,
  field,
  get,
  mapping,
  omit,
  parseFile,
  printFile,
  put,
  sequence,
  set,
  shortList,
  updateAt,
  withKey,
} from '../../src';

const edit = (text, change, name = 'api.yaml') => {
  const file = parseFile(name, text);
  return printFile(file, change(file.root));
};
const move = (root, from, to) =>
  updateAt(
    updateAt(root, from.slice(0, -1), (holder) => omit(holder, from.at(-1))),
    to,
    () => dig(root, from),
  );

describe('a moved node', () => {
  test('takes its comments and its spelling along, at its new depth', () => {
    const text =
      'a:\n  b:\n    c: # why\n      # about d\n      d: 1.0  # exact\n      e: 9223372036854775807\n      # the end\n  keep: no\n';
    expect(edit(text, (root) => move(root, ['a', 'b', 'c'], ['c']))).toBe(
      'a:\n  b: {}\n  keep: no\nc: # why\n  # about d\n  d: 1.0  # exact\n  e: 9223372036854775807\n  # the end\n',
    );
  });

  test('starts on the line of the dash in a sequence, and below the key again in a mapping', () => {
    const text = 'a:\n    x: 1\n    y: !Sub two\n';
    const listed = edit(text, (root) => set(root, 'a', sequence([get(root, 'a')])));
    expect(listed).toBe('a:\n    - x: 1\n      y: !Sub two\n');
    expect(edit(`i:\n    n: 1\n${listed}`, (root) => set(root, 'a', dig(root, ['a', '0'])))).toBe(
      `i:\n    n: 1\n${text}`,
    );
  });

  test('keeps a |+ scalar from taking in the blank lines that now follow it', () => {
    const text = 'a:\n  x: 1\n\nb: 2\nc: |+\n  text\n\n';
    const moved = edit(text, (root) => move(root, ['c'], ['a', 'c']));
    expect(parse(moved).a.c).toBe('text\n\n');
    expect(edit(moved, (root) => move(root, ['a', 'c'], ['c']))).toBe(text);
  });

  test('leaves lines of spaces and comments in the first column as they are', () => {
    const text = 'a:\n  b:\n    x: 1\n   \n# y: 2\n    z: 3\n  c: 1\n';
    const moved = edit(text, (root) => move(root, ['a', 'b'], ['b']));
    expect(moved).toBe('a:\n  c: 1\nb:\n  x: 1\n   \n# y: 2\n  z: 3\n');
  });

  test('is indented with tabs in JSON that has them', () => {
    const text = '{\n\t"a": {\n\t\t"b": {\n\t\t\t"n": 1e3\n\t\t},\n\t\t"c": 1\n\t}\n}';
    expect(edit(text, (root) => move(root, ['a', 'b'], ['b']), 'api.json')).toBe(
      '{\n\t"a": {\n\t\t"c": 1\n\t},\n\t"b": {\n\t\t"n": 1e3\n\t}\n}',
    );
  });
});

describe('a new node', () => {
  const add = (root) => set(root, 'm', mapping({ list: shortList(['x']), ref: '#/a' }));

  test.each([
    ['two spaces', 'a:\n  enum:\n    - 1\n', "m:\n  list:\n    - x\n  ref: '#/a'\n"],
    ['dashes under the key', 'a:\n    enum:\n    - 1\n', "m:\n    list:\n    - x\n    ref: '#/a'\n"],
    ['flow lists and double quotes', 'a:\n  enum: [1]\n  $ref: "#/b"\n', 'm:\n  list: [x]\n  ref: "#/a"\n'],
    ['CR alone', 'a:\r  enum: [1]\r', "m:\r  list: [x]\r  ref: '#/a'\r"],
    ['CRLF', 'a:\r\n  enum: [1]\r\n', "m:\r\n  list: [x]\r\n  ref: '#/a'\r\n"],
  ])('follows a file with %s', (_, text, added) => {
    expect(edit(text, add)).toBe(text + added);
  });

  test('is minified in minified JSON', () => {
    expect(edit('{"a":1}', add)).toBe('{"a":1,"m":{"list":["x"],"ref":"#/a"}}');
  });

  test('keeps a byte-order mark and a missing final newline', () => {
    expect(edit('\ufeffa: 1', (root) => set(root, 'b', 2))).toBe('\ufeffa: 1\nb: 2');
  });

  const TEXTS = [
    'no',
    'On',
    'y',
    '012',
    '1e3',
    '1_000',
    '0x1F',
    '18:30',
    '2024-01-01',
    '~',
    '',
    '=',
    '<<',
    ' a',
    'a: b',
    'a #b',
    'a#b, c?',
    'no!',
    'a:',
    '200',
    '1234567e-5',
    '12345678-12345678-2',
    '2 e5',
    '- a',
    '*a',
    '{a}',
    'a,b',
    "'",
    '\u0085',
    'a\nb',
    ' a\nb',
    '\u001b[31m',
  ];

  test.each(TEXTS)('%j is the same string to YAML 1.1 and 1.2, as a key and as a value', (text) => {
    for (const original of ['a:\n  b: 1\n', 'a: { b: 1 }\n']) {
      const output = edit(original, (root) => updateAt(root, ['a'], (holder) => set(holder, text, text)));
      for (const version of ['1.1', '1.2']) expect(parse(output, { version }).a[text]).toBe(text);
    }
  });
});

test('a renamed key keeps its quotes and escapes', () => {
  const rename = (from, to) => (root) => put(omit(root, from), withKey(field(root, from), to));
  expect(edit('{"\\/a#b": 1}', rename('/a#b', '/a/c'))).toBe('{"\\/a\\/c": 1}');
  expect(edit("# above\nx: 1\n'/a#b': 1\n", rename('/a#b', '/a'))).toBe("# above\nx: 1\n'/a': 1\n");
});

describe('an alias', () => {
  const last = (key) => (root) => put(omit(root, key), field(root, key));

  test('that comes before its anchor is a copy, and an alias again once it can be', () => {
    const text = 'z: 0\na: &x\n  m: 1\nb: *x\n';
    const moved = edit(text, last('a'));
    expect(moved).toBe('z: 0\nb: &x--copy1\n  m: 1\na: &x\n  m: 1\n');
    expect(edit(moved, last('b'))).toBe(text);
  });

  test('keeps its meaning when a later anchor of the same name moves above it', () => {
    const moved = edit('a: &x 1\nb: *x\nc: &x 2\nd: *x\n', last('b'));
    expect(parse(moved)).toEqual({ a: 1, b: 1, c: 2, d: 2 });
  });

  test('takes over an anchor that is removed', () => {
    expect(edit('a: &x [1]\nb: *x\nc: *x\n', (root) => omit(root, 'a'))).toBe('b: &x [1]\nc: *x\n');
  });
});

test('text that would not read back as intended is never returned', () => {
  const twice = (root) => ({ ...mapping({}), entries: [field(root, 'a'), field(root, 'a')] });
  expect(() => edit('a: 1\n', twice)).toThrow(/does not read back as intended/);
});

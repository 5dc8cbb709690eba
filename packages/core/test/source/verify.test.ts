import { get, mapValues, parseFile, printFile, set, withEntries } from '../../src';
import { sameData } from '../../src/source/tree/compare';
import { printTree } from '../../src/source/print/print';
import { readsBack } from '../../src/source/verify';
import { JsonCheck } from '../../src/source/json/verify';
import { isYamlOf } from '../../src/source/yaml/verify';

const entries = Array.from({ length: 3000 }, (_, n) => `  k${n}:\n    text: value ${n}\n`);
const file = parseFile('api.yaml', `all:\n${entries.join('')}`);
const { root, style } = file;
const changed = mapValues(get(root, 'all'), (value) => set(value, 'new', true));

/** Whether the check passes, and the longest text that it parsed. */
function check(all, damage = (text) => text) {
  const tree = set(root, 'all', all);
  const { text, runs } = printTree(tree, style);
  let longest = 0;
  const passes = readsBack(tree, damage(text), runs, (piece, node) => {
    longest = Math.max(longest, piece.length);
    try {
      return sameData(node, parseFile('api.yaml', piece).root);
    } catch {
      return false;
    }
  });
  return { passes, share: longest / text.length };
}

test('a large output is checked in pieces', () => {
  const { passes, share } = check(changed);
  expect(passes).toBe(true);
  expect(share).toBeLessThan(0.5);
});

test.each([0, 1500, 2999])('a fault at entry %d is found', (n) => {
  expect(check(changed, (text) => text.replace(`value ${n}\n`, `valve ${n}\n`)).passes).toBe(false);
});

test('a key that an edit has repeated is found', () => {
  const twice = changed.entries.with(2000, { ...changed.entries[2000], key: 'k5' });
  expect(() => printFile(file, set(root, 'all', withEntries(changed, twice)))).toThrow('does not read back');
});

describe('YAML beside its tree', () => {
  const words = 'so many words that the text is decoded only when it is asked for, which is seldom';
  const isTextOf = (source, text) => isYamlOf(parseFile('api.yaml', source).root, text);

  test.each([
    ['a: [1, x, { b: }]\n', "'a':\n- 1\n- 'x'\n- b:\n"],
    [`a: ${words}\n  and more\n`, `a: ${words}\n      and more\n`],
    [`a: ${words}\n  and more\n`, `a: "${words} and more"\n`],
    [`a: |\n  ${words}\n   more\n`, `a: |\n    ${words}\n     more\n`],
  ])('%j is also %j', (source, text) => {
    expect(isTextOf(source, text)).toBe(true);
  });

  test.each([
    ['a: 1\n', "a: '1'\n"],
    ['a: 1\n', 'b: 1\n'],
    ['a: 1\n', 'a: 1\nb: 2\n'],
    ['a: 1\nb: 2\n', 'a: 1\n'],
    ['a: 1\n', 'a: 1\n---\nb: 2\n'],
    ['a: 1\n', 'a: [1\n'],
    ['a: 1\n', ''],
    ['a: []\n', 'a: {}\n'],
    ['a: [b, c]\n', 'a: { b: c }\n'],
    ['a: [[b], c]\n', 'a: [[b, c]]\n'],
    ['a: x\n', 'a: !Sub x\n'],
    ['a: !Sub x\n', 'a: x\n'],
    ["'<<': { a: 1 }\n", '<<: { a: 1 }\n'],
    [`a: ${words}\n  and more\n`, `a: ${words}\n\n  and more\n`],
    [`a: '${words}\\n\n  more'\n`, `a: "${words}\\n\n  more"\n`],
    [`a: |\n  ${words}\n   more\n`, `a: |\n  ${words}\n  more\n`],
  ])('%j is not %j', (source, text) => {
    expect(isTextOf(source, text)).toBe(false);
  });
});

describe('JSON beside its tree', () => {
  const tree = (source) => set(parseFile('api.json', source).root, 'new', [1, 'é', null]);
  function isJsonOf(root, text) {
    const check = new JsonCheck(root);
    for (const chunk of text.split(/(?<=[,[])/)) check.read(chunk);
    return check.passes;
  }
  const SOURCE = '{"a": {\n  "b": "x y"\n}}';
  const RIGHT = '{ "a": {\n      "b": "x y"\n    }, "new": [1, "\\u00e9", null] }\n';

  test('indentation and escapes do not matter', () => {
    expect(isJsonOf(tree(SOURCE), RIGHT)).toBe(true);
  });

  test.each([
    ['x y', 'x  y'],
    ['"new"', '"now"'],
    ['1,', '"1",'],
    ['1,', '1'],
    [', null', ''],
    ['null]', 'null,]'],
    ['] }', ']'],
    ['] }', '] }}'],
  ])('%j as %j is found', (right, wrong) => {
    expect(isJsonOf(tree(SOURCE), RIGHT.replace(right, wrong))).toBe(false);
  });
});

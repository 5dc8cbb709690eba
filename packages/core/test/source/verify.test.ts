import { get, mapValues, parseFile, set, withEntries } from '../../src';
import { printTree } from '../../src/source/print';
import { readsBack } from '../../src/source/verify';

const entries = Array.from({ length: 3000 }, (_, n) => `  k${n}:\n    text: value ${n}\n`);
const { root, style } = parseFile('api.yaml', `all:\n${entries.join('')}`);
const changed = mapValues(get(root, 'all'), (value) => set(value, 'new', true));

/** Whether the check passes, and the longest text that it parsed. */
function check(all, damage = (text) => text) {
  const tree = set(root, 'all', all);
  const { text, runs } = printTree(tree, style);
  let longest = 0;
  const passes = readsBack(tree, damage(text), runs, (piece) => {
    longest = Math.max(longest, piece.length);
    try {
      return parseFile('api.yaml', piece).root;
    } catch {
      return undefined;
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

test('a key that stands in two pieces is found', () => {
  const twice = changed.entries.with(2000, { ...changed.entries[2000], key: 'k5' });
  expect(check(withEntries(changed, twice)).passes).toBe(false);
});

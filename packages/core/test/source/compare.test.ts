import { dig, parseFile, sameData } from '../../src';

function areSame(text, ...paths) {
  const { root } = parseFile('api.yaml', text);
  return sameData(...paths.map((path) => dig(root, path.split('.'))));
}

test('collections of YAML with the same text, or another layout, have the same data', () => {
  expect(areSame('a:\n  - x: 1\nb:\n  - x: 1\n', 'a', 'b')).toBe(true);
  expect(areSame('a:\n  - x: 1\nb: [{ x: 1.0 }]\n', 'a', 'b')).toBe(true);
  expect(areSame('a:\n  - x: 1\nb:\n  - x: 2\n', 'a', 'b')).toBe(false);
});

test('the same text means something else at another indentation', () => {
  expect(areSame('a:\n- x:\n    y: 1\nb:\n  - x:\n    y: 1\n', 'a.0', 'b.0')).toBe(false);
});

test('the same alias means something else after its anchor is defined again', () => {
  expect(areSame('one: &n 1\na: [*n]\ntwo: &n 2\nb: [*n]\n', 'a', 'b')).toBe(false);
});

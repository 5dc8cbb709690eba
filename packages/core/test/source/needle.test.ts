import { get, parseFile, set } from '../../src';
import { mayMention, Needle, needleFor } from '../../src/source/tree/needle';

const sourceOf = (text) => parseFile('api.yaml', text).source;

test('a word is found only where all of it stands', () => {
  const text = 'a: Ref\nb: operationRef\nc: operationRe\nd: [operationRef]\n';
  const found = needleFor('operationRef').offsetsIn(sourceOf(text));
  expect(found.map((offset) => text.slice(0, offset).split('\n').length)).toEqual([2, 4]);
});

test.each(['$ref', 'x-multi-segment', 'tags', 'a.b', '$'])('%s is taken as it is written', (word) => {
  expect(needleFor(word).isInText(`one ${word} two`)).toBe(true);
  expect(needleFor(word).isInText(`one ${word.replace(/\W|s$/, '_')} two`)).toBe(false);
});

test('the matches of several cues come in the order of the text', () => {
  const needle = Needle.atCues({ b: /b\d/, a: /a\d/ });
  expect(needle.offsetsIn(sourceOf('k: a1 bx b2 a3\n'))).toEqual([3, 9, 12]);
});

test('a node of JSON answers for its own text, and a changed one for any', () => {
  const { root } = parseFile('api.json', '{"before": {}, "has": {"links": 1}, "after": {}}');
  const mentions = (key) => mayMention(get(root, key), 'links');
  expect(['before', 'has', 'after'].map(mentions)).toEqual([false, true, false]);
  expect(mayMention(set(get(root, 'after'), 'new', 1), 'links')).toBe(true);
});

test('a node of YAML answers for its file, since an alias may bring the word in', () => {
  const { root } = parseFile('api.yaml', 'a: &a {links: 1}\nb: {c: *a}\n');
  expect([mayMention(get(root, 'b'), 'links'), mayMention(root, 'callbacks')]).toEqual([true, false]);
});

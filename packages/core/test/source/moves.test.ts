import fc from 'fast-check';
import { parseDocument } from 'yaml';
import { dig, fitted, mapValues, parseFile, printFile, sequence, set, updateAt } from '../../src';
import { randomYaml } from './random-yaml';

/** The data by the reference parser, which must find no fault. */
function judged(text) {
  const document = parseDocument(text, { merge: true, logLevel: 'silent' });
  expect(document.errors).toEqual([]);
  return document.toJS({ maxAliasCount: -1 });
}

/** The paths of all values under the keys `k0` to `k2`, by way of such keys and of lists. */
const pathsIn = (node, path = []) =>
  (node.entries ?? []).flatMap(({ key, value }, index) => {
    if (!/^(?:k\d|)$/.test(key)) return [];
    const own = [...path, key || String(index)];
    return [own, ...pathsIn(value, own)];
  });

const at = (data, path) => path.reduce((node, step) => node[step], data);
const replace = (root, path, node) =>
  updateAt(root, path.slice(0, -1), (holder) =>
    mapValues(holder, (value, key, index) => ((key || String(index)) === path.at(-1) ? node : value)),
  );
const edit = (text, change) => {
  const file = parseFile('api.yaml', text);
  return printFile(file, change(file.root));
};
const notesIn = (text) => text.match(/# note \d+\./g)?.sort() ?? [];

const PLACES = {
  'to the left edge': { holder: [] },
  'to the right': { holder: ['deep', 'er'] },
  'into a list': { holder: ['deep'], listed: true },
  'into a flow mapping': { holder: ['flow'], isCopy: true },
};

test.each(Object.keys(PLACES))('any value can be moved %s, and back', (name) => {
  const { holder, listed, isCopy } = PLACES[name];
  const to = [...holder, 'moved', ...(listed ? ['0'] : [])];
  const property = fc.property(randomYaml, fc.nat(), (text, choice) => {
    const expected = judged(text);
    const paths = pathsIn(parseFile('api.yaml', text).root);
    const from = paths[choice % paths.length];
    // A copy of the data has strings for keys, and the reference parser makes its own string of a list.
    fc.pre(!isCopy || !text.includes('? -'));

    const moved = edit(text, (root) => {
      const node = fitted(dig(root, from), dig(root, holder));
      const rest = replace(root, from, dig(root, ['deep', 'er', 'd']));
      return updateAt(rest, holder, (found) => set(found, 'moved', listed ? sequence([node]) : node));
    });
    const value = at(expected, from);
    at(expected, from.slice(0, -1))[from.at(-1)] = 1;
    at(expected, holder).moved = listed ? [value] : value;
    expect(judged(moved)).toEqual(expected);
    if (!isCopy) expect(notesIn(moved)).toEqual(notesIn(text));

    const back = edit(moved, (root) =>
      updateAt(replace(root, from, dig(root, to)), holder, (found) =>
        mapValues(found, (each, key) => (key === 'moved' ? undefined : each)),
      ),
    );
    expect(judged(back)).toEqual(judged(text));
    if (!isCopy) expect(notesIn(back)).toEqual(notesIn(text));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

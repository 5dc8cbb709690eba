import fc from 'fast-check';
import { convert } from '../src';
import { undoSpellings } from '../src/spellings/spelling';
import { api, dataOf, inPath, operation } from './api';
import { Choices, settings, tape } from './properties/choices';

const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];
const UNDO = { to: { name: 'undo', apply: undoSpellings } };

const ENDINGS = [
  ...['/{p}', '/{p}', '/{p}', '/{p}:go', '/{p+}', '/{+p}', '/{*p}', '/*p', '/**', '/{p...}', '/{p:.*}'],
  ...[
    '/{p=**}',
    '/{p=*}',
    '/{p=a/*}',
    '/{p=a/b}',
    '/{p=a/**}',
    '{/p}',
    '{/p*}',
    '{/p,q}',
    '/x{.p}',
    '/{+p}{?a}',
  ],
];
const patterned = (pattern) => ({ schema: { type: 'string', pattern } });
const DECLARATIONS = [
  {},
  { 'x-multi-segment': true },
  ...['a/[^/]+', 'a/[^/]+/b/[^/]+', 'a/.+', 'a/b', '[^/]+/(c|d)'].map(patterned),
];

/** A few paths that may share a shape, whose parameters are declared in any of the ways. */
function documentFrom(choices) {
  const paths = {};
  const shared = {};
  for (let index = 0, count = 1 + choices.below(3); index < count; index++) {
    const name = `p${choices.of(['', `_${index}`])}`;
    const ending = choices.of(ENDINGS);
    const declare = () => {
      const parameter = inPath(name, choices.of(DECLARATIONS));
      const id = `P${Object.keys(shared).length}`;
      const isShared = choices.once(4);
      if (isShared) shared[id] = parameter;
      const own = isShared ? { $ref: `#/components/parameters/${id}` } : parameter;
      return { parameters: [own, ...choices.some([{ name: 'n', in: 'query', schema: {} }], 3)] };
    };
    const isCommon = choices.once(4);
    const item = isCommon ? declare() : {};
    for (const method of ['get', ...choices.some(['put', 'delete'])])
      item[method] = operation(`${method}${index}`, isCommon || choices.once(8) ? {} : declare());
    paths[`/${choices.of(['f', 'f', 'g'])}${ending.replace('p', name)}`] = item;
  }
  const text = api(paths, { components: { parameters: shared } });
  return choices.once(4)
    ? JSON.stringify(dataOf(text), null, 2)
    : text.replace(/^ {4}(put|delete):/gm, '    # $1\n$&');
}

/** Leaves out a document in which two paths would become the same plain text, which is refused. */
function converted(text, options) {
  try {
    return convert(text, options).text;
  } catch (error) {
    fc.pre(error.diagnostic?.code !== 'key-collision');
    throw error;
  }
}

test('any spellings, through any others, are undone byte for byte', () => {
  fc.assert(
    fc.property(tape(80), (numbers) => {
      const choices = new Choices(numbers);
      const text = documentFrom(choices);
      const options = { to: choices.of(SPELLINGS), reversible: true, depth: 2 };
      const output = converted(text, options);
      expect(convert(output, options).text).toBe(output);
      expect(convert(output, UNDO).text).toBe(text);

      const next = { ...options, to: choices.of(SPELLINGS) };
      const direct = converted(text, next);
      expect(convert(output, next).text).toBe(direct);
    }),
    settings(60),
  );
});

test('x-multi-segment and expanded declare exactly the parameters that their keys have', () => {
  fc.assert(
    fc.property(tape(80), (numbers) => {
      const choices = new Choices(numbers);
      const text = documentFrom(choices);
      const data = dataOf(converted(text, { to: choices.of(['expanded', 'x-multi-segment']) }));
      const resolved = (parameter) =>
        data.components.parameters[parameter.$ref?.split('/').at(-1)] ?? parameter;
      const { paths } = dataOf(text);
      for (const [key, item] of Object.entries(data.paths).filter(([key]) => !(key in paths))) {
        const names = [...key.matchAll(/\{([^?}]*)\}/g)].map(([, name]) => name).sort();
        for (const { parameters = [] } of ['get', 'put', 'delete'].flatMap((method) => item[method] ?? [])) {
          const declared = [...(item.parameters ?? []), ...parameters]
            .map(resolved)
            .filter((each) => each.in === 'path');
          expect([key, declared.map(({ name }) => name).sort()]).toEqual([key, names]);
        }
      }
    }),
    settings(40),
  );
});

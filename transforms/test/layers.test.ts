import { variants } from '../../snapshots/x-variants';
import { convert, join } from '../src';
import { api, dataOf, inPath, operation, query, refusal } from './api';

/** Shapes, encodings and spellings on one document: each can be changed or taken back beneath the others. */

const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];
const MARKED = { 'x-multi-segment': true };

const get = (id, ...parameters) => ({ get: operation(id, { parameters }) });
const run = (text, options) => convert(text, options).text;
const undo = (text) => run(text, { undo: true });
const pathsOf = (text) => dataOf(text).paths;
const keysOf = (text) => Object.keys(pathsOf(text));

const notes = (path = inPath('path'), rest = {}) =>
  api(
    { '/notes/{path+}': get('getNote', path), '/notes/{path+}#draft': get('getDraft', path, query('draft')) },
    rest,
  );
const NOTES = notes();
const SHARED = notes(
  { $ref: '#/components/parameters/Path' },
  { components: { parameters: { Path: inPath('path') } } },
);

function edited(text, change) {
  const data = dataOf(text);
  change(data.paths, data);
  return JSON.stringify(data);
}

const rekeyed = (text, rename) =>
  edited(text, (paths, data) => {
    data.paths = Object.fromEntries(Object.entries(paths).map(([key, item]) => [rename(key), item]));
  });

const LAYERED = [
  { for: 'any' },
  { for: 'any', separate: true },
  { to: ['expanded', 'discriminator'] },
  { to: ['star', 'discriminator'] },
  { to: ['discriminator', 'star'] },
  { to: ['discriminator', 'expanded'] },
  { for: 'any', to: ['discriminator', 'expanded'] },
  { to: ['x-multi-segment', 'versions'] },
].map((options) => ({ reversible: true, ...options }));

describe.each(LAYERED)('after %j', (options) => {
  test('undo gives the bytes back, with a shared path parameter too', () => {
    for (const text of [NOTES, SHARED]) expect(undo(run(text, options))).toBe(text);
  });

  test.each(SPELLINGS)('so it does after a change to %s', (to) => {
    for (const text of [NOTES, SHARED])
      expect(undo(run(run(text, options), { to, reversible: true }))).toBe(text);
  });

  test('paths that were moved stay moved', () => {
    const move = (key) => key.replace('/notes', '/v2/memos');
    const moved = rekeyed(run(NOTES, options), move);
    expect(pathsOf(undo(moved))).toEqual(pathsOf(rekeyed(NOTES, move)));
    expect(keysOf(run(moved, options))).toEqual(keysOf(moved));
  });
});

test('after --for, another tool gets what it would get from the original', () => {
  expect(run(run(SHARED, { for: 'any' }), { for: 'orval' })).toBe(run(SHARED, { for: 'orval' }));
});

describe('a response that is added to a merge of respelled overloads', () => {
  const addTo = (item) => (item.get.responses[404] = { description: 'No such note' });
  const expected = pathsOf(edited(NOTES, (paths) => Object.values(paths).forEach(addTo)));
  const addedAfter = (options) => edited(run(NOTES, options), (paths) => addTo(Object.values(paths)[0]));

  test.each([{ for: 'any' }, { to: ['expanded', 'discriminator'], depth: 2 }])(
    'comes back after %j',
    (options) => {
      expect(pathsOf(undo(addedAfter(options)))).toEqual(expected);
    },
  );

  test('outlasts a new spelling, which leaves the merge in place', () => {
    const respelled = run(addedAfter({ to: ['expanded', 'discriminator'] }), { to: 'rfc6570' });
    expect(keysOf(respelled)).toEqual(['/notes/{+path}']);
    expect(pathsOf(respelled)['/notes/{+path}'].get.responses).toHaveProperty('404');
    expect(pathsOf(undo(respelled))).toEqual(expected);
  });
});

test('a spelling that is lifted for an encoding comes back with its depth', () => {
  const merged = run(NOTES, { to: ['discriminator', 'expanded'], depth: 2 });
  expect(keysOf(run(merged, { to: 'fragment' })).sort()).toEqual(
    keysOf(run(NOTES, { to: 'expanded', depth: 2 })).sort(),
  );
});

test('a shared parameter that is renamed in components after a merge stays shared', () => {
  const rename = (text) =>
    edited(
      rekeyed(text, (key) => key.replace('{path+}', '{file+}')),
      (_, { components }) => (components.parameters.Path.name = 'file'),
    );
  const split = run(rename(run(SHARED, { to: 'discriminator' })), { to: 'fragment' });
  expect(dataOf(split)).toEqual(dataOf(rename(SHARED)));
});

test.each([[['expanded', 'x-ms-paths']], [['x-ms-paths', 'expanded']]])(
  '%j gives each depth its base path',
  (to) => {
    const text = NOTES.replace('{path+}:', '{path+}#final:');
    const result = run(text, { to, depth: 2 });
    expect(keysOf(result)).toEqual(['/notes/{path1}', '/notes/{path1}/{path2}']);
    expect(undo(result)).toBe(text);
  },
);

test.each([
  [['expanded', variants.name]],
  [[variants.name, 'expanded']],
  [['discriminator', 'expanded', variants.name]],
])('%j respells the operations that an encoding from outside hides', (to) => {
  const encodings = [variants];
  const result = run(NOTES, { to, encodings, reversible: true });
  expect(pathsOf(result)['/notes/{path1}'].get).toEqual({
    'x-variants': {
      default: expect.objectContaining({ parameters: [expect.objectContaining({ name: 'path1' })] }),
      draft: expect.objectContaining({
        parameters: [expect.objectContaining({ name: 'path1' }), query('draft')],
      }),
    },
  });
  expect(run(result, { undo: true, encodings })).toBe(NOTES);
});

test('a spelling gives slashes only to the merged method that had them', () => {
  const text = api({
    '/shelves/{place}': { parameters: [inPath('place', MARKED)], get: operation('read') },
    '/shelves/{id}': { parameters: [inPath('id')], delete: operation('clear') },
  });
  const result = run(run(text, { to: 'discriminator' }), { to: 'greedy' });
  const keyWith = (method) => keysOf(result).find((key) => pathsOf(result)[key][method]);
  expect(keyWith('get')).toBe('/shelves/{place+}');
  expect(keyWith('delete')).toMatch(/^\/shelves\/\{\w+\}$/);
  expect(undo(result)).toBe(text);
});

describe('a further path of expanded', () => {
  const response = (name) => ({ $ref: `#/components/responses/${name}` });
  const text = NOTES.replaceAll('description: Done', `$ref: "${response('Note').$ref}"`).concat(
    'components:\n  responses:\n    Note: { description: A note }\n    Page: { description: A page }\n',
  );
  const editedAt = (index, change) =>
    edited(run(text, { for: 'any' }), (paths) => change(Object.values(paths).at(index).get));
  const toPage = (merged) => (merged.responses[200] = response('Page'));

  test.each([
    ['another $ref', toPage],
    ['a description', (merged) => (merged.description = 'Three folders deep')],
  ])('is not dropped once it has %s', (_, change) => {
    expect(refusal(editedAt(-1, change), { undo: true })).toMatchObject({
      code: 'unplaced-edit',
      cause: expect.stringContaining('/notes/{path1}/{path2}/{path3}'),
    });
  });

  test('gives way to the first path when that has another $ref', () => {
    const { text: back, diagnostics } = convert(editedAt(0, toPage), { undo: true });
    expect(Object.values(pathsOf(back)).map((item) => item.get.responses[200])).toEqual([
      response('Page'),
      response('Page'),
    ]);
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'copy-differs', severity: 'info' }));
  });

  test('is not dropped once it has been moved alone', () => {
    const moved = rekeyed(run(text, { for: 'any' }), (key) => (key.includes('path3') ? `/deep${key}` : key));
    expect(refusal(moved, { undo: true }).cause).toContain('has been moved');
  });
});

describe('the label of a dot segment', () => {
  /** Lists each operation with its label. The further paths of `expanded` count as their original. */
  const labelsOf = (text) =>
    new Set(
      Object.entries(pathsOf(text)).flatMap(([key, item]) =>
        [item.get ?? [], item.delete ?? []]
          .flat()
          .map(
            ({ operationId }) => `${operationId.replace(/_\d+$/, '')} ${/^\/([^/]+)\/\.\./.exec(key)?.[1]}`,
          ),
      ),
    );
  const labelled = (path, ...parameters) =>
    api({
      [`/One/..${path}`]: get('a', ...parameters),
      [`/two_2/..${path}`]: get('b', ...parameters, query('q')),
    });

  describe.each([
    ['converted from fragments', NOTES],
    ['with a shared parameter', SHARED],
    ['written by hand', labelled('/f/{p+}', inPath('p'))],
    ['before a catch-all at the root', labelled('/*')],
    ['before an optional segment', labelled('/f{/p}', inPath('p'))],
    [
      'whose methods must part',
      api({ '/One/../f/{p}': { ...get('a', inPath('p', MARKED)), delete: get('d', inPath('p')).get } }),
    ],
  ])('%s', (_, text) => {
    test.each(SPELLINGS)('survives %s, whether an earlier spelling came before it or after', (to) => {
      for (const steps of [['dot-segments'], ['expanded', 'dot-segments'], ['dot-segments', 'star']]) {
        const before = run(text, { to: steps, reversible: true });
        const after = run(before, { to, reversible: true });
        expect(labelsOf(after)).toEqual(labelsOf(before));
        expect(undo(after)).toBe(text);
      }
    });
  });

  describe.each([[['expanded', 'dot-segments']], [['dot-segments', 'expanded']], [['star', 'dot-segments']]])(
    'changed by hand after %j',
    (steps) => {
      const converted = run(NOTES, { to: steps, reversible: true });

      test.each(SPELLINGS)('survives %s', (to) => {
        const renamed = rekeyed(converted, (key) => key.replace('/draft/..', '/Unpublished/..'));
        expect(labelsOf(run(renamed, { to }))).toEqual(
          new Set(['getNote undefined', 'getDraft Unpublished']),
        );
      });
    },
  );
});

test.each(['read', 'write'])('an encoding from outside may not move a path when it is to %s', (direction) => {
  const same = ({ items }) => items;
  const moving = ({ items }) =>
    items.map((item) => ({ ...item, entry: { ...item.entry, key: `/v2${item.entry.key}` } }));
  const encoding = {
    name: 'mover',
    announces: () => direction === 'read',
    read: same,
    write: same,
    [direction]: moving,
  };
  expect(
    refusal(NOTES, { to: direction === 'read' ? 'query' : 'mover', encodings: [encoding] }),
  ).toMatchObject({
    code: 'bad-transform',
    cause: expect.stringContaining('/v2/notes/{path+}'),
  });
});

test.each([
  { for: 'any' },
  { to: ['expanded', 'discriminator'] },
  { to: ['discriminator', 'expanded'] },
  { to: ['expanded', variants.name] },
])('a version of a joined document comes back from beneath %j', (options) => {
  const versions = [[], [query('draft')]].map((more, index) =>
    api(
      { '/notes/{path+}': get('getNote', inPath('path'), ...more) },
      { info: { title: 'Notes', version: `${index + 1}` } },
    ),
  );
  const encodings = [variants];
  const converted = run(join(versions.map((text) => ({ text }))).text, { ...options, encodings });
  for (const [index, text] of versions.entries())
    expect(dataOf(run(converted, { pick: `${index + 1}`, encodings }))).toEqual(dataOf(text));
});

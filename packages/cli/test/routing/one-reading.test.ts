// Routing and conversion read keys with the same code, so a conversion can change no answer.
import fc from 'fast-check';
import { convert, createMatcher, inspect, type RouteRequest } from '../../src';
import { documentOf } from './command';

/** The end of a path, with the declarations of its parameters besides `name`, `in` and `required`. */
const ENDINGS: [string, Record<string, object>][] = [
  ['', {}],
  ['/{p}', { p: {} }],
  ['/{p}', { p: { 'x-multi-segment': true } }],
  ['/{p}', { p: { schema: { type: 'string', pattern: '^a/[^/]+$' } } }],
  ['/{p+}', { p: {} }],
  ['/{p+}', { 'p+': {} }],
  ['/{+p}', { p: {} }],
  ['/{*p}', { p: {} }],
  ['/{**p}', { p: {} }],
  ['/*p', { p: {} }],
  ['/{p...}', { p: {} }],
  ['/{p:.*}', { p: {} }],
  ['/{p:*}', { p: {} }],
  ['/{p:path}', { p: {} }],
  ['/{p=**}', { p: {} }],
  ['/{p=a/*}', { p: {} }],
  ['/{p=a/b}', { p: {} }],
  ['/{p=**}:go', { p: {} }],
  ['/{p+}/b', { p: {} }],
  ['{/p*}', { p: {} }],
  ['{/p}', { p: {} }],
  ['{/p,q}', { p: {}, q: {} }],
  ['/{p}{.q}', { p: {}, q: {} }],
];

/** Sets of suffixes for one path that requests can tell apart. */
const OVERLOADS = [
  [''],
  ['{?x,y}'],
  ['', '#query.x'],
  ['#x=1', '#x=2', '#x=2&y'],
  ['', '?x=1', '?y={y}'],
  ['{?x}', '{?y}'],
  ['?!x', '?x'],
  ['?x!=1', '?x=1'],
  ['?x=1{&y}', '?x=2{&y}'],
  ['#headers.h==a', '#headers.h==b'],
];

const ENCODINGS = ['fragment', 'discriminator', 'versions', 'array', 'query', 'x-ms-paths', 'dot-segments'];
const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star'];

function operationOf(operationId: string, inPath: Record<string, object>, suffix: string): object {
  const declare = (place: string, name: string, rest = {}) => ({
    name,
    in: place,
    required: true,
    schema: { type: 'string' },
    ...rest,
  });
  // Only in a fragment does a name need a declaration to be more than a label.
  const inQuery = suffix.startsWith('#') ? (suffix.match(/\b[xy]\b/g) ?? []) : [];
  const parameters = [
    ...Object.entries(inPath).map(([name, rest]) => declare('path', name, rest)),
    ...inQuery.map((name) => declare('query', name)),
  ];
  return { get: { operationId, parameters, responses: { 204: { description: 'Done' } } } };
}

const family = fc.tuple(fc.constantFrom(...ENDINGS), fc.constantFrom(...OVERLOADS));

const documents = fc
  .array(family, { minLength: 1, maxLength: 2 })
  .map((families) =>
    families.flatMap(([[ending, inPath], suffixes], number) =>
      suffixes.map((suffix, at) => [
        `/f${number}${ending}${suffix}`,
        operationOf(`op${number}${at}`, inPath, suffix),
      ]),
    ),
  )
  .map((entries) => documentOf(Object.fromEntries(entries)));

const REQUESTS: RouteRequest[] = ['/f0', '/f1'].flatMap((start) =>
  ['', '/a', '/a.b', '/a/b', '/c/b', '/a/c/b', '/a/b:go'].flatMap((path) =>
    ['', '?x=1', '?x=2', '?x=2&y=3', '?y=3'].map((query, at) => ({
      method: 'GET',
      url: start + path + query,
      headers: { h: 'ab'[at] },
    })),
  ),
);

/** An operation with an optional segment may become two, the second with a longer id. */
function answersOf(source: string): string[] {
  const { match } = createMatcher(source);
  return REQUESTS.flatMap((request) => {
    const found = match(request);
    // Only `wildcard` can say that a parameter may take no segment.
    return found && found.pathParams.p !== ''
      ? `${request.url} ${found.operationId.slice(0, 4)} ${JSON.stringify(found.pathParams)}`
      : [];
  });
}

test.each([...ENCODINGS, ...SPELLINGS])('requests reach the same operations after --to %s', (to) => {
  const agree = fc.property(documents, (source) => {
    const before = answersOf(source);
    expect(before).not.toEqual([]);
    expect(answersOf(convert(source, { to }).text)).toEqual(before);
  });
  fc.assert(agree, { seed: 1, numRuns: 60 });
});

test('what inspect lists, a conversion converts', () => {
  const agree = fc.property(documents, (source) => {
    const { groups, multiSegment } = inspect(source);
    if (groups.length > 0) {
      const after = inspect(convert(source, { to: 'array' }).text).groups;
      expect(after.map(({ encoding }) => encoding)).toEqual(groups.map(() => 'array'));
    }
    const respelled = inspect(convert(source, { to: 'wildcard' }).text).multiSegment;
    expect(new Set(respelled.map(({ takes, encoding }) => `${takes} ${encoding}`))).toEqual(
      new Set(multiSegment.map(({ takes }) => `${takes} wildcard`)),
    );
  });
  fc.assert(agree, { seed: 1, numRuns: 100 });
});

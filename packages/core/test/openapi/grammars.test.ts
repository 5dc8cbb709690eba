import fc from 'fast-check';
import {
  formatPointer,
  formatToken,
  fragmentOf,
  keyWith,
  parseCondition,
  parseFragment,
  parseReference,
  replaceVariables,
  shapeOf,
  splitKey,
  variablesOf,
} from '../../src';
import { unclearKey } from '../../src/openapi/unclear-key';

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: 500 * Number(process.env.PROPERTY_RUNS ?? 1),
};
const madeOf = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })), {
      maxLength: 16,
    })
    .map((list) => list.join(''));
const keyText = madeOf(...'/{}#?&=*+:%~ !,.;'.split(''), 'a', '%2', '%E0', 'body.', '==');

describe('keys', () => {
  test.each([
    ['/teams/{id}#Add', '/teams/{id}', '#Add'],
    ['/#Action=Send', '/', '#Action=Send'],
    ['/send/#env/v1', '/send/#env/v1', ''],
    ['/files{?a,b}', '/files{?a,b}', ''],
    ['/top?period={flag}', '/top', '?period={flag}'],
    ['/invite ', '/invite', ' '],
    ['/invite\u200B\u2060', '/invite', '\u200B\u2060'],
    ['/top?view=short{&page}', '/top', '?view=short{&page}'],
  ])('%j is the path %j and the suffix %j', (key, path, suffix) => {
    expect(splitKey(key)).toEqual({ prefix: '', path, suffix });
  });

  test('a shape has no names, but tells spellings apart', () => {
    expect(['/{a}#x', '/{b}', '/{a+}', '/{a=shelves/*}', '/{id:\\d{3}}'].map(shapeOf)).toEqual([
      '/{}',
      '/{}',
      '/{+}',
      '/{=shelves/*}',
      '/{:\\d{3}}',
    ]);
  });

  test('a shape has no query, and always a first slash', () => {
    expect(['/a{?b,c}', '/a?b{&c}', 'a?b', '?b'].map(shapeOf)).toEqual(['/a', '/a', '/a', '/']);
  });

  test.each([
    ['/a/*', ['segments *']],
    ['/a/**', ['segments *']],
    ['/a/*rest', ['segments rest']],
    ['/a/{rest...}', ['segments rest']],
    ['/a/{...rest}', ['segments rest']],
    ['/a{/*rest}', ['segments /rest']],
    ['/a/{book.name=users/me}', ['segments book.name']],
    ['/a{/x,y}', ['optional /x', 'optional /y']],
    ['/a/{x,y}', ['segment x', 'segment ,y']],
    ['/a/{id}{.format}{;v}', ['segment id', 'optional .format', 'optional ;v=v']],
    ['/a{?tags*,q:3}', ['query tags', 'query q']],
    ['/a/{id:\\d{1,3}}', ['segment id']],
  ])('%s has the variables %j', (path, expected) => {
    expect(variablesOf(path).map(({ kind, lead, name }) => `${kind} ${lead}${name}`)).toEqual(expected);
  });

  test.each([
    '/a/{b*}',
    '/a/{b}*',
    '/a/{b?}',
    '/a/*.png',
    '/a/**/b',
    '/a/:b+',
    '/a/<path:b>',
    '/a/[...b]',
    '/a/{b',
    '/a/{}',
    '/a{#b}',
    '/a?b>1',
    '/a?!b=1',
  ])('%s is not understood', (key) => {
    expect(unclearKey(key).code).toBe('unclear-key');
  });

  test.each([
    '/a/{b}:c',
    '/a({b})',
    '/{a:int}/*',
    '/a{/b,c}{?d}',
    '/a?!b&c!=d&e={f}&{g}=h{&i}',
    '/a#b!',
    '/a/#b/c',
  ])('%s is understood', (key) => {
    expect(unclearKey(key)).toBeUndefined();
  });

  test('any text splits into parts that add up to it', () => {
    fc.assert(
      fc.property(keyText, (key) => {
        const { path, suffix } = splitKey(key);
        expect(path + suffix).toBe(key);
        expect(replaceVariables(path, ({ start, end }) => path.slice(start, end))).toBe(path);
        expect(variablesOf(path).every(({ start, end }) => start < end)).toBe(true);
      }),
      settings,
    );
  });
});

describe('fragments', () => {
  test('have names, values and places', () => {
    expect(parseFragment('select&select-type=2&headers.op==add&period={any}')).toEqual([
      { name: 'select' },
      { name: 'select-type', value: '2' },
      { place: 'header', name: 'op', value: 'add' },
      { name: 'period' },
    ]);
  });

  test('may be negated', () => {
    expect(parseFragment('!a&b!=c&!headers.d&query.e!=f&deprecated!')).toEqual([
      { name: 'a', negated: true },
      { name: 'b', value: 'c', negated: true },
      { place: 'header', name: 'd', negated: true },
      { place: 'query', name: 'e', value: 'f', negated: true },
      { name: 'deprecated!' },
    ]);
  });

  test('give back any token that is written into a key', () => {
    fc.assert(
      fc.property(
        fc.constantFrom('query', 'header', 'body', undefined),
        keyText,
        keyText,
        fc.constantFrom(true, undefined),
        (place, name, value, negated) => {
          fc.pre(name !== '');
          const token = { place, name, value, negated };
          expect(parseFragment(fragmentOf(keyWith('/', formatToken(token))))).toEqual([token]);
        },
      ),
      settings,
    );
  });
});

describe('pointers', () => {
  test('are read with and without percent-encoding', () => {
    for (const text of ['#/paths/~1a~1%7Bid%7D%23x/100%25', '#/paths/~1a~1{id}#x/100%']) {
      expect(parseReference(text).path).toEqual(['paths', '/a/{id}#x', '100%']);
    }
  });

  test('give back any path', () => {
    fc.assert(
      fc.property(fc.array(keyText), (path) => {
        expect(parseReference(formatPointer(path))).toEqual({ file: '', path });
      }),
      settings,
    );
  });
});

describe('routing conditions', () => {
  test('are conjunctions of comparisons', () => {
    expect(
      parseCondition(`(req.body.action == 'It\\'s') && "2" === req.headers['X-V'] && req.query?.n == 3;`),
    ).toEqual([
      { place: 'body', name: 'action', value: "It's" },
      { place: 'header', name: 'X-V', value: '2' },
      { place: 'query', name: 'n', value: '3' },
    ]);
  });

  test.each([
    "req.body.a == 'x' || req.body.a == 'y'",
    "req.body.a != 'x'",
    "req.body.a.b == 'x'",
    "(req.body.a == 'x'",
    'run()',
    '',
  ])('do not include %j', (text) => {
    expect(parseCondition(text)).toBeUndefined();
  });

  test('are read from any text, or not, without a crash', () => {
    fc.assert(
      fc.property(
        madeOf('req.body.a', "req.query['b']", ' == ', "'x'", "'", '\\', '&&', '(', ')', ' '),
        (text) => {
          for (const token of parseCondition(text) ?? []) expect(token.value).toEqual(expect.any(String));
        },
      ),
      settings,
    );
  });
});

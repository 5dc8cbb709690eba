import { parse } from 'yaml';
import { dig, hashOf, LIMITS, parseFile, toData } from '../../src';
import { newSource } from '../../src/source/tree/source-text';
import { readInPieces } from '../../src/source/yaml/read';
import { DeferredMapping } from '../../src/source/yaml/deferred';

const failure = (text, name = 'api.yaml') => {
  try {
    parseFile(name, text);
  } catch ({ diagnostic }) {
    return `${diagnostic.code} ${diagnostic.line}:${diagnostic.column}`;
  }
  return 'accepted';
};

test.each([
  'a: [\n  1, # one\n  2\n]\n',
  'a: {\n  b: {\n    c: 1\n  }\n}\n',
  '? a\n: b\n? c\n',
  'a:\n- \n- - b\n- c: d\n  e:\n',
  'a: [b: 1, { c, "d":2 }]\n',
  'a: >-\n  b\n  c\n\nd: |2\n    e\nf: g\n  h\n',
  'a: &a { x: 1, y: 2 }\nb: &b { z: 3 }\nc:\n  <<: [*a, *b]\n  y: 4\n',
  '%YAML 1.2\n---\n__proto__: !!str 1\nb: no\nc: 0o17\n...\n',
  '{ "a": 1, # not JSON after all\n  "b": 2 }\n',
])('reads %j as the reference parser does', (text) => {
  expect(toData(parseFile('api.yaml', text).root)).toEqual(parse(text, { merge: true }));
});

test.each([
  ['{\n "a": 1,\n}', 'api.json', 'invalid-syntax 3:1'],
  ['a: [1\nb:\n  c: 2\n', 'api.yaml', 'invalid-syntax 2:1'],
  ['a: 1\n---\nb: 2\n', 'api.yaml', 'several-documents 2:1'],
  ['a: *x\n', 'api.yaml', 'broken-alias 1:4'],
  ['a: &x [*x]\n', 'api.yaml', 'broken-alias 1:8'],
])('refuses %j with a position', (text, name, expected) => {
  expect(failure(text, name)).toBe(expected);
});

test.each([
  ['api.json', '// Ours.\n{ "a": 1 }', '1:1 this is not valid JSON: it has a comment'],
  ['api.json', '{ "a": 1 /* one */ }', '1:10 this is not valid JSON: it has a comment'],
  ['api.json', '{ "a": [1,\n] }', '2:1 this is not valid JSON: a comma stands before'],
  ['api.yaml', 'Here it is:\n```yaml\na: 1\n```\n', '2:1 this is not valid YAML: it has the fence'],
  [
    'api.yaml',
    'a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> main\n',
    '2:1 this is not valid YAML: it has the markers',
  ],
  ['api.yaml', 'a:\n\tb: 1\n', 'indented with a tab'],
  ['api.yaml', 'a: {{ .Values.a }}/b\n', 'looks like a template'],
])('the fault in %s %j is named as a person would', (name, text, message) => {
  expect(() => parseFile(name, text)).toThrow(message);
});

describe('limits', () => {
  const nested = '['.repeat(LIMITS.nesting + 1) + ']'.repeat(LIMITS.nesting + 1);
  const chain = (length, link) =>
    Array.from({ length }, (_, n) => `a${n}: &a${n} ${n === 0 ? '[x]' : link(`*a${n - 1}`)}\n`).join('');

  test.each([
    ['nesting in YAML', `a: ${nested}\n`, 'nesting-limit'],
    ['nesting in JSON', `{"a": ${nested}}`, 'nesting-limit'],
    ['nesting by way of aliases', chain(LIMITS.nesting + 1, (alias) => `[${alias}]`), 'nesting-limit'],
    ['aliases that multiply', chain(10, (alias) => `[${Array(10).fill(alias).join(', ')}]`), 'alias-limit'],
    ['size', ' '.repeat(LIMITS.size + 1), 'size-limit'],
  ])('%s', (_, text, code) => {
    expect(failure(text)).toMatch(code);
  });
});

test('the hash that records store depends on the data alone', () => {
  const hash = (text) => hashOf(parseFile('api', text).root);
  expect(hash('b: [1.0, x]\na: true\n')).toBe(hash('{"a": true, "b": [1, "x"]}'));
  expect(hash('a: [1, 2]\n')).not.toBe(hash('a: [2, 1]\n'));
  expect(hash('a: 1\n')).not.toBe(hash("a: '1'\n"));
});

describe('in pieces', () => {
  const sourceOf = (text) => newSource('api.yaml', text, 'yaml');
  const deep = (key, last = 'x: 1') => `  ${key}:\n    get:\n      ${last}\n`;

  test('a document is read across its cuts', () => {
    const text = `paths:\n${deep('/a', 'x: &x |+\n        kept\n')}${deep('/b', 'x: *x')}tags:\n- a:\n      b: 1\n  c: 2\n- d\n`;
    expect(toData(readInPieces(sourceOf(text), 1))).toEqual(parse(text));
  });

  const schemas = (body) => `components:\n  schemas:\n    A:${body}\n    B: {}\n`;
  const layoutOf = ({ origin: { lead, head, slot, start, body, end, stop }, entries = [] }) => [
    [lead, head, slot, start, body, end, stop],
    entries.map(({ key, value }) => [key, layoutOf(value)]),
  ];

  test.each([
    ['\n      a: 1', true],
    [' # one\n      # two\n      a:\n        - b: |\n            c\n      d: "e\n        f"\n\n', true],
    ['\n      a: 1\n      # under', false],
    ['\n      a: 1 # beside', false],
    ['\n      a: |+\n        b\n', false],
    ['\n      a: [b\n        ]', false],
    ['\n      a:', false],
    ['\n      a: &a 1\n      b: 2', false],
    ['\n      a: !Sub b', false],
  ])('the schema %j has one layout, whenever it is read (later: %s)', (body, isDeferred) => {
    const root = readInPieces(sourceOf(schemas(body)), 1000);
    expect(dig(root, ['components', 'schemas', 'A']) instanceof DeferredMapping).toBe(isDeferred);
    expect(layoutOf(root)).toEqual(layoutOf(parseFile('api.yaml', schemas(body)).root));
  });

  test.each([
    ['in a schema', schemas('\n      a:\n        - b: 1\n          "b": 2')],
    ['across a cut', `a:\n${deep('b')}${deep('b')}`],
  ])('a repeated key %s is noted', (_, text) => {
    const source = sourceOf(text);
    expect(readInPieces(source, 1)).toBeDefined();
    expect(source.repeatedKeys.size).toBe(1);
  });

  test.each([
    ['a block scalar', 'a: |\n  text\n      more\n  b: c\n'],
    ['a quoted scalar', 'a: "text\n      more\n  b: c"\n'],
    ['a flow collection', 'a: {\n      x: 1,\n  b: c }\n'],
    ['a second document', `a:\n${deep('b')}...\nc:\n      d: 1\ne: 2\n`],
    ['bad indentation', `a:\n${deep('b')} c: 1\n`],
  ])('%s at a cut is left to the whole reading', (_, text) => {
    expect(readInPieces(sourceOf(text), 1)).toBeUndefined();
  });
});

import fc from 'fast-check';
import { compilePattern, matchesPattern } from '../../src/routing/runtime/pattern';
import { get, matcherFor, parameter, reached } from './document';

const { pattern } = fc.letrec<{ pattern: string; term: string }>((tie) => ({
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', '1', '.', '\\d', '\\.', '\\x61', '[ab]', '[^a]', '[\\]a-b]', '\\/'),
        tie('pattern').map((inner) => `(${inner})`),
        fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(?:${a}|${b})`),
      ),
      fc.constantFrom('', '', '*', '+', '?', '+?', '{2}', '{0,2}', '{1,}'),
    )
    .map((parts) => parts.join('')),
  pattern: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
}));

test('a pattern means what it means to RegExp', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '1', '.', '/'), maxLength: 5 });
  const property = fc.property(
    fc.constantFrom('', '^'),
    pattern,
    fc.constantFrom('', '$'),
    text,
    (start, body, end, input) => {
      const source = start + body + end;
      expect(matchesPattern(source, input)).toBe(new RegExp(source).test(input));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['^\\p{L}+$', 'été', true],
  ['^[\\w\\-\\_]+$', 'a-_', true],
  ['^.$', '😀', true],
  ['^(?<year>\\d{4})$', '2024', true],
  ['^a{b$', 'a{b', true],
  ['^(a+)+$', `${'a'.repeat(5000)}!`, false],
  ['^(a|a?)*(.*)*x$', 'a'.repeat(5000), false],
])('%s', (source, text, expected) => {
  expect(matchesPattern(source, text)).toBe(expected);
});

test.each([
  '(?=a)',
  '(?<!a)b',
  '(a)\\1',
  '\\bword',
  '(a',
  'a)',
  '*',
  '[a',
  '((a{99}){99}){99}',
  '(){999999999999}',
])('%s is refused', (source) => {
  expect(() => compilePattern(source)).toThrow();
});

test('a pattern that is refused is ignored, with a warning', () => {
  const matcher = matcherFor({
    '/{a}': get('text', parameter('path', 'a', { pattern: '^(?!x)' })),
    '/{b}': get('number', parameter('path', 'b', { type: 'integer' })),
  });
  expect(reached(matcher, 'GET /x')).toBe('text');
  expect(matcher.diagnostics).toMatchObject([{ severity: 'warning', code: 'unusable-pattern', line: 13 }]);
});

import { JSONPath } from 'jsonpath-plus';
import { ADDITIONAL, operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { outlineOf, splitKey } from '../openapi/template';
import { dig, toData } from '../source/access';
import type { Context } from './transform';

/** The library reads `$.paths[` as `$.paths`, which would select everything. */
function isClosed(expression: string): boolean {
  const bare = expression.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\./g, '');
  const count = (character: string): number => bare.split(character).length;
  return count('[') === count(']') && count('(') === count(')') && !/['"]/.test(bare);
}

/** Evaluates JSONPath expressions once, and tells from then on which groups hold what they matched. */
export function selectionOf(
  specification: Specification,
  expressions: readonly string[],
): Context['selects'] {
  if (expressions.length === 0) return () => true;
  const json = toData(specification.root);
  const group = (key: string, method = '*'): string => `${method} ${outlineOf(splitKey(key).path)}`;
  const selected = new Set<string>();
  const paths = json !== null && typeof json === 'object' && !Array.isArray(json) ? json : {};

  for (const expression of expressions) {
    const refuse = (cause: string): never =>
      specification.fail(undefined, {
        code: 'bad-selection',
        cause: `the selection ${expression} ${cause}`,
        hint: "select path items or operations, as in $.paths['/pets#Add'] or $.paths.*[?(@.deprecated)]; a filter needs its parentheses",
      });
    if (!isClosed(expression)) refuse('is not valid JSONPath: a bracket or quote has no partner');
    let pointers: string[] = [];
    try {
      pointers =
        JSONPath<string[] | undefined>({
          path: expression,
          json,
          resultType: 'pointer',
          eval: 'safe',
          ignoreEvalErrors: true,
        }) ?? [];
    } catch (error) {
      refuse(`is not valid JSONPath: ${error instanceof Error ? error.message : String(error)}`);
    }
    let matches = 0;
    for (const pointer of pointers) {
      const [, section = '', key, field, inner] = pointer
        .split('/')
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
      if (section !== 'paths' && section !== 'x-ms-paths') continue;
      for (const each of key === undefined ? Object.keys(paths[section] ?? {}) : [key]) {
        const methods =
          field === undefined
            ? methodsAt(specification, section, each)
            : [field === ADDITIONAL ? inner : field];
        for (const method of methods) selected.add(group(each, method));
        selected.add(group(each));
        matches++;
      }
    }
    if (matches === 0) refuse('matches no path item or operation');
  }
  return (key, method) => selected.has(group(key, method));
}

const methodsAt = (specification: Specification, section: string, key: string): string[] =>
  operationsOf(specification.resolve(dig(specification.root, [section, key]), 'pathItems')).map(
    (entry) => entry.key,
  );

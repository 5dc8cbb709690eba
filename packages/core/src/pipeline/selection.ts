import { ADDITIONAL, operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { outlineOf, splitKey } from '../openapi/template';
import { dig, keys, toData } from '../source/access';
import { pointersTo } from './jsonpath';
import type { Context } from './transform';

const SECTIONS = ['paths', 'x-ms-paths'];

/** A path item, and those of its methods that are selected. */
interface Match {
  readonly key: string;
  readonly methods: readonly string[];
}

/** A match in an operation selects that operation. One anywhere else in a path item selects all of them. */
function matchesAt(specification: Specification, pointer: string): Match[] {
  const [, section = '', key, field, inner] = pointer
    .split('/')
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (!SECTIONS.includes(section)) return [];
  const items = dig(specification.root, [section]);
  return (key === undefined ? keys(items) : [key]).map((each) => {
    const item = specification.resolve(dig(items, [each]), 'pathItems');
    const methods = operationsOf(item).map((entry) => entry.key);
    const named = methods.filter((method) => method === (field === ADDITIONAL ? inner : field));
    return { key: each, methods: named.length > 0 ? named : methods };
  });
}

function matchesOf(specification: Specification, json: object, expression: string): Match[] {
  const refuse = (cause: string): never =>
    specification.fail(undefined, {
      code: 'bad-selection',
      cause: `the selection ${expression} ${cause}`,
      hint: "select path items or operations, as in $.paths['/pets#Add'] or $.paths.*[?(@.deprecated)]; a filter needs its parentheses, and text its quotes",
    });
  let pointers: string[] = [];
  try {
    pointers = pointersTo(expression, json);
  } catch (error) {
    // The library adds its name before the reason, and the filter as it was given it after.
    const reason =
      error instanceof Error ? error.message.replace(/^jsonPath: (.*?): .*/s, '$1') : String(error);
    refuse(`is not valid JSONPath: ${reason}`);
  }
  const matches = pointers.flatMap((pointer) => matchesAt(specification, pointer));
  return matches.length > 0 ? matches : refuse('matches no path item or operation');
}

/** Evaluates JSONPath expressions once, and tells from then on which groups hold what they matched. */
export function selectionOf(
  specification: Specification,
  expressions: readonly string[],
): Context['selects'] {
  if (expressions.length === 0) return () => true;
  const json = toData(specification.root) as object;
  const group = (key: string, method = '*'): string => `${method} ${outlineOf(splitKey(key).path)}`;
  const selected = new Set(
    expressions
      .flatMap((expression) => matchesOf(specification, json, expression))
      .flatMap(({ key, methods }) => [group(key), ...methods.map((method) => group(key, method))]),
  );
  return (key, method) => selected.has(group(key, method));
}

import { groupBy } from '../group-by';
import { ADDITIONAL, operationsOf } from '../openapi/operation';
import { formatPointer, parseReference } from '../openapi/pointer';
import type { Specification } from '../openapi/specification';
import { outlineOf, splitKey } from '../openapi/template';
import { dig, fields, keys, textAt, toData } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';
import { pointersTo } from './jsonpath';
import type { Context } from './transform';

const SECTIONS = ['paths', 'x-ms-paths'];

/** A path item, and those of its methods that are selected. */
interface SelectedItem {
  readonly key: string;
  readonly methods: readonly string[];
}

/** Lists the pointers at which a path item is written in the root file: its key, and wherever its `$ref` leads. */
function placesOf(root: Node, path: readonly string[], seen: readonly Node[] = []): string[] {
  const node = dig(root, path);
  if (!node || seen.includes(node)) return [];
  const reference = textAt(node, '$ref');
  const target = reference?.startsWith('#') ? parseReference(reference).path : undefined;
  return [formatPointer(path), ...(target ? placesOf(root, target, [...seen, node]) : [])];
}

function itemsByPlace(root: Node): Map<string, Entry[]> {
  const placed = SECTIONS.flatMap((section) =>
    fields(dig(root, [section])).flatMap((item) =>
      placesOf(root, [section, item.key]).map((place) => ({ place, item })),
    ),
  );
  return groupBy(
    placed,
    ({ place }) => place,
    ({ item }) => item,
  );
}

/** A match inside an operation selects that operation. A match elsewhere in a path item selects all its operations. */
function matchIn(
  specification: Specification,
  { key, value }: Entry,
  [field, inner]: readonly string[],
): SelectedItem {
  const methods = operationsOf(specification.resolve(value, 'pathItems')).map((entry) => entry.key);
  const named = methods.filter((method) => method === (field === ADDITIONAL ? inner : field));
  return { key, methods: named.length > 0 ? named : methods };
}

/** Finds the path items that contain a matched node. A match of all of `paths` selects each path item in it. */
function matchesAt(
  specification: Specification,
  items: ReadonlyMap<string, Entry[]>,
  path: readonly string[],
): SelectedItem[] {
  if (path.length === 1 && SECTIONS.includes(path[0] ?? ''))
    return keys(dig(specification.root, path)).flatMap((key) =>
      matchesAt(specification, items, [...path, key]),
    );
  return path.flatMap((_, index) => {
    const holders = items.get(formatPointer(path.slice(0, index + 1))) ?? [];
    return holders.map((item) => matchIn(specification, item, path.slice(index + 1)));
  });
}

function matchesOf(specification: Specification, json: object, expression: string): SelectedItem[] {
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
    // The library's message has the form `jsonPath: reason: filter`. Only the reason is kept.
    const reason =
      error instanceof Error ? error.message.replace(/^jsonPath: (.*?): .*/s, '$1') : String(error);
    refuse(`is not valid JSONPath: ${reason}`);
  }
  const items = itemsByPlace(specification.root);
  // The library's pointers are not percent-encoded.
  const paths = pointers.map((pointer) => parseReference(`#${pointer}`, (step) => step).path ?? []);
  const matches = paths.flatMap((path) => matchesAt(specification, items, path));
  return matches.length > 0 ? matches : refuse('matches no path item or operation');
}

/** Evaluates JSONPath expressions once, and returns a function that tells whether a group contains a match. */
export function evaluateSelection(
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

import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { sample } from 'openapi-sampler';
import { fitsSchema } from './fits';
import { mapField } from './operation-parts';
import { keywordOf, withoutAllOf } from './schema-parts';

/** Generates an example from a schema. */

/** Below this depth an example has only what is required, which keeps it short enough to read. */
const FULL_DEPTH = 2;
const DEEPEST = 8;
const MOST_SCHEMAS = 2000;
const LONGEST = 100;

/** Matches patterns made of characters and classes with small counts. The sampler is wrong or slow on any other. */
const SIMPLE_PATTERN = /^\^?(?:(?:\[\w[\w-]*\]|[\w-])(?:\{\d\d?(?:,\d\d?)?\}|[+*?])?)+\$?$/;

const statesValue = (schema: Node, specification: Specification): boolean =>
  ['example', 'examples', 'const', 'enum', 'default'].some((key) => keywordOf(schema, key, specification));

const samplePattern = (schema: Node | undefined): string | undefined => {
  const pattern = tree.textAt(schema, 'pattern')?.replaceAll('\\d', '[0-9]');
  return pattern !== undefined && SIMPLE_PATTERN.test(pattern) ? pattern : undefined;
};

/** Reduces a schema to a small one with no references, since the sampler cannot follow them into other files. */
class Pruner {
  private left = MOST_SCHEMAS;

  constructor(private readonly specification: Specification) {}

  prune(
    schema: Node,
    depth: number,
    above: readonly Node[],
    required: ReadonlySet<string> = new Set(),
  ): Node {
    const { specification } = this;
    const resolved = specification.leadsSomewhere(schema)
      ? specification.resolve(schema, 'schemas')
      : undefined;
    if (!resolved || !tree.asMapping(resolved) || depth > DEEPEST || this.left-- < 0) return tree.mapping({});
    if (above.includes(resolved)) return tree.mapping({ type: keywordOf(resolved, 'type', specification) });

    const needed = new Set([...required, ...openapi.requiredIn(openapi.partsOf(resolved, specification))]);
    const trail = [...above, resolved];
    // The sampler would use only the last member of an `allOf` of scalars, which is often just a description.
    const kept = mapField(
      this.trimmed(withoutAllOf(resolved, specification), depth, trail),
      'properties',
      (properties) =>
        tree.mapValues(properties, (property, name) =>
          needed.has(name) || this.isWorthShowing(property, depth, trail) ? property : undefined,
        ),
    );
    return openapi.mapSubschemas(kept, (subschema, keyword) =>
      keyword.endsWith('Of')
        ? this.prune(subschema, depth, trail, needed)
        : this.prune(subschema, keyword === 'items' ? depth : depth + 1, trail),
    );
  }

  private isWorthShowing(property: Node, depth: number, trail: readonly Node[]): boolean {
    const { specification } = this;
    if (depth >= FULL_DEPTH || !specification.leadsSomewhere(property)) return false;
    const parts = openapi.partsOf(property, specification);
    const hasHardPattern = parts.some(
      (part) => tree.has(part, 'pattern') && samplePattern(part) === undefined,
    );
    return (
      !parts.some((part) => trail.includes(part)) && (!hasHardPattern || statesValue(property, specification))
    );
  }

  /** Removes the keywords that the sampler ignores, or that would make the example too large. */
  private trimmed(schema: Node, depth: number, trail: readonly Node[]): Node {
    return tree.mapValues(schema, (value, key) => {
      if (key === 'oneOf' || key === 'anyOf') return tree.sequence(tree.items(value).slice(0, 1));
      if (key === 'pattern')
        return samplePattern(schema) === undefined ? undefined : tree.nodeOf(samplePattern(schema) ?? '');
      if (key === 'minItems' || key === 'minLength')
        return Number(tree.textOf(value)) > LONGEST ? undefined : value;
      if (
        key === 'items' &&
        tree.asMapping(value) &&
        !this.isWorthShowing(value, 0, trail) &&
        !tree.has(schema, 'minItems')
      )
        return undefined;
      if (key === 'additionalProperties')
        return depth < FULL_DEPTH && !tree.has(schema, 'properties') ? value : undefined;
      return ['description', 'not', '$defs', 'definitions', 'patternProperties'].includes(key)
        ? undefined
        : value;
    });
  }
}

/** Whether a double has rounded this number, or may have. */
const isInexact = (data: unknown): data is number =>
  typeof data === 'number' && Math.abs(data) > Number.MAX_SAFE_INTEGER;

/** The numbers of a schema that the sampler rounds, as they are written, by their rounded values. */
function inexactNumbers(node: Node, found = new Map<number, Node>()): Map<number, Node> {
  if (node.kind === 'scalar') {
    const data = tree.toData(node);
    return isInexact(data) && !found.has(data) ? found.set(data, tree.detach(node)) : found;
  }
  for (const member of [...tree.items(node), ...tree.fields(node).map(({ value }) => value)])
    inexactNumbers(member, found);
  return found;
}

function nodeOfData(data: unknown, written: ReadonlyMap<number, Node>): Node {
  if (Array.isArray(data)) {
    const list = tree.sequence(data.map((item) => nodeOfData(item, written)));
    return list.entries.every(({ value }) => value.kind === 'scalar') ? tree.short(list) : list;
  }
  if (typeof data === 'object' && data !== null)
    return tree.mappingOf(
      Object.entries(data).map(([key, value]) => tree.entryOf(key, nodeOfData(value, written))),
    );
  return (isInexact(data) ? written.get(data) : undefined) ?? tree.nodeOf((data ?? null) as tree.Value);
}

export interface SampleOptions {
  readonly isRequest: boolean;
  /** Leaves out everything that is optional. */
  readonly isMinimal?: boolean;
  readonly isXml?: boolean;
}

function runSampler(pruned: Node, isRequest: boolean, format: 'json' | 'xml'): unknown {
  try {
    const skipped = { skipReadOnly: isRequest, skipWriteOnly: !isRequest };
    return sample(tree.toData(pruned) as object, { quiet: true, enablePatterns: true, format, ...skipped });
  } catch {
    return undefined;
  }
}

/** The root element of an XML example is named after its schema. */
function withRootName(pruned: Node, schema: Node): Node {
  const name = openapi.parseReference(tree.textAt(schema, '$ref') ?? '').path?.at(-1);
  return name === undefined || tree.has(tree.get(pruned, 'xml'), 'name')
    ? pruned
    : tree.updateAt(pruned, ['xml', 'name'], () => tree.nodeOf(name));
}

/**
 * Returns an example that the schema allows. The sampler does not promise that, so one that does not fit is tried again
 * with only what is required, and then left out.
 */
export function sampleOf(
  schema: Node,
  options: SampleOptions,
  specification: Specification,
): Node | undefined {
  const { isRequest, isMinimal, isXml } = options;
  const pruned = new Pruner(specification).prune(schema, isMinimal ? FULL_DEPTH : 0, []);
  const value = runSampler(pruned, isRequest, 'json') ?? undefined;
  if (value === undefined) return undefined;
  const written = inexactNumbers(pruned);
  // XML is text, in which a rounded number cannot be put right.
  const isRounded =
    isXml && [...written.keys()].some((number) => JSON.stringify(value).includes(`${number}`));
  if (isRounded || !fitsSchema(value, schema, isRequest ? 'readOnly' : 'writeOnly', specification))
    return isMinimal ? undefined : sampleOf(schema, { ...options, isMinimal: true }, specification);
  const example = isXml ? runSampler(withRootName(pruned, schema), isRequest, 'xml') : value;
  return example === undefined ? undefined : nodeOfData(example, written);
}

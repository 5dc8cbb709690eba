import { isRecordKey, openapi, tree, type Node, type Role, type Specification } from '@oas-xform/core';
import type { ShapeContext } from '../shape';
import { mapSubschemas } from './schema-parts';

/** What merged operations use, through references. */

export function referencesIn(node: Node, role: Role): string[] {
  const found: string[] = [];
  const visitor: Parameters<typeof openapi.rewrite>[1] = {
    reference: ({ kind, text }) => void (kind === 'ref' && found.push(text)),
    drops: isRecordKey,
  };
  openapi.rewrite(node, visitor, role);
  return found;
}

/** What some references lead to, directly or through one another. */
export function reachedFrom(references: readonly string[], specification: Specification): Map<string, Node> {
  const reached = new Map<string, Node>();
  const pending = new Set(references);
  for (const $ref of pending) {
    const found = specification.leadsSomewhere(tree.mapping({ $ref }))
      ? specification.lookup($ref)
      : undefined;
    if (!found) continue;
    const role = holdsSchema(found.path, found.node) ? 'schemas' : 'other';
    const node = specification.imported(found, role);
    reached.set($ref, node);
    referencesIn(node, role).forEach((next) => pending.add(next));
  }
  return reached;
}

const SCHEMA_PLACES = ['schemas', 'schema', 'definitions', '$defs'];
const SCHEMA_KEYWORDS = ['type', 'properties', 'allOf', 'anyOf', 'oneOf'];

/** A schema that is a file of its own has no path to tell by. */
const holdsSchema = (path: readonly string[], node: Node): boolean =>
  path.some((step) => SCHEMA_PLACES.includes(step)) || SCHEMA_KEYWORDS.some((key) => tree.has(node, key));

const isData = (key: string): boolean => key === 'example' || key === 'examples' || isRecordKey(key);

/** Changes the schemas in a node, from the inside out. In Swagger 2.0, a parameter is its own schema. */
function mapSchemas(node: Node, isSchema: boolean, change: (schema: Node) => Node): Node {
  if (isSchema || (tree.textAt(node, 'in') !== undefined && tree.has(node, 'type')))
    return change(mapSubschemas(node, (subschema) => mapSchemas(subschema, true, change)));
  return tree.mapValues(node, (value, key) =>
    isData(key) ? value : mapSchemas(value, key === 'schema' || key === 'itemSchema', change),
  );
}

/**
 * Changes every schema that a merged operation has or refers to in the root file. It changes components in place, so
 * it is for what stops a tool wherever it stands. `obstacle` names that, to warn of it in other files.
 */
export function mapReachedSchemas(
  specification: Specification,
  context: ShapeContext,
  change: (schema: Node) => Node,
  obstacle?: string,
): Specification {
  const direct: string[][] = [];
  let root: Node = context.mapMerged(specification, (operation) => {
    direct.push(referencesIn(operation, 'other'));
    return mapSchemas(operation, false, change);
  }).root;
  for (const [reference, reached] of reachedFrom(direct.flat(), specification)) {
    const { file, path = [], node: written } = specification.lookup(reference) ?? {};
    const isInRoot = file === specification.entry;
    const node = isInRoot ? tree.dig(root, path) : obstacle && reached;
    const changed = node && mapSchemas(node, holdsSchema(path, node), change);
    if (!changed || changed === node) continue;
    if (isInRoot) root = tree.updateAt(root, path, () => changed);
    else
      specification.report('warning', written, {
        code: 'unshaped-file',
        cause: `${reference} has ${obstacle}, which stops the tool, and --for shapes only the root file`,
        hint: 'bundle the document into one file first',
      });
  }
  return specification.with(root);
}

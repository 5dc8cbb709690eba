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
    const role = isSchemaPath(found.path) ? 'schemas' : 'other';
    const node = specification.imported(found, role);
    reached.set($ref, node);
    referencesIn(node, role).forEach((next) => pending.add(next));
  }
  return reached;
}

const isSchemaPath = (path: readonly string[]): boolean =>
  path.some((step) => step === 'schemas' || step === 'schema' || step === 'definitions');

const isData = (key: string): boolean => key === 'example' || key === 'examples' || isRecordKey(key);

/**
 * Changes every schema that a merged operation has or refers to in the root file, from the inside out. It changes
 * components in place, so it is for what stops a tool wherever it stands.
 */
export function mapReachedSchemas(
  specification: Specification,
  context: ShapeContext,
  change: (schema: Node) => Node,
): Specification {
  const inSchema = (schema: Node): Node => change(mapSubschemas(schema, inSchema));
  const within = (node: Node): Node =>
    tree.mapValues(node, (value, key) => {
      if (key === 'schema' || key === 'itemSchema') return inSchema(value);
      return isData(key) ? value : within(value);
    });

  const direct: string[][] = [];
  const { root } = context.mapMerged(specification, (operation) => {
    direct.push(referencesIn(operation, 'other'));
    return within(operation);
  });
  const paths = [...reachedFrom(direct.flat(), specification).keys()].flatMap((reference) => {
    const found = specification.lookup(reference);
    return found?.file === specification.entry ? [found.path] : [];
  });
  const changeAt = (next: Node, path: readonly string[]): Node => {
    const node = tree.dig(next, path);
    const changed = node && (isSchemaPath(path) ? inSchema(node) : within(node));
    return changed && changed !== node ? tree.updateAt(next, path, () => changed) : next;
  };
  return specification.with(paths.reduce(changeAt, root));
}

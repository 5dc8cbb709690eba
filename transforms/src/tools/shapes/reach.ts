import { isRecordKey, reachedFrom, type Node, type Role, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { ShapeContext } from '../shape';

/** Finds what merged operations use through `$ref`. Tools do not read extensions, so those are left out. */

/** Several shapes follow the references of the same components, so each is walked only once. */
const knownRefs = new WeakMap<Node, { role: Role; refs: openapi.Found[] }>();

export function refsIn(node: Node, role: Role): openapi.Found[] {
  const known = knownRefs.get(node);
  if (known?.role === role) return known.refs;
  const refs = openapi
    .referencesIn(node, role, { skipsExtensions: true })
    .filter(({ kind }) => kind === 'ref');
  knownRefs.set(node, { role, refs });
  return refs;
}

/** Changes `$ref`s and a discriminator's targets. Those in records stay, since records are read without shapes. */
export const retargeted = (node: Node, role: Role, change: (reference: string) => string | undefined): Node =>
  openapi.rewrite(
    node,
    {
      reference: ({ kind, text, path }) =>
        (kind === 'ref' || kind === 'mapping') && !path.some(isRecordKey) ? change(text) : undefined,
    },
    role,
  );

export interface Referenced {
  /** A node of another file is a copy whose references hold in the root file. */
  readonly node: Node;
  readonly role: Role;
}

/** By the text of the `$ref`, each object that these references lead to, directly or not. */
export function referencedBy(
  references: readonly openapi.Found[],
  specification: Specification,
): Map<string, Referenced> {
  const referenced = new Map<string, Referenced>();
  reachedFrom(references, ({ text, role }) => {
    const isNew = !referenced.has(text) && specification.leadsSomewhere(tree.mapping({ $ref: text }));
    const location = isNew && specification.lookup(text);
    if (!location) return [];
    const node = specification.imported(location, role);
    referenced.set(text, { node, role });
    return refsIn(node, role);
  });
  return referenced;
}

/** In Swagger 2.0, a parameter or header with a `type` is its own schema. */
const isSchema = (object: Node, role: Role): boolean =>
  role === 'schemas' || ((role === 'parameters' || role === 'headers') && tree.has(object, 'type'));

/** Changes the schemas in a node, the innermost first. */
function mapSchemas(node: Node, role: Role, change: (schema: Node) => Node): Node {
  const leave = (object: Node, own: Role): Node => (isSchema(object, own) ? change(object) : object);
  return openapi.rewrite(node, { leave, skipsExtensions: true }, role);
}

/**
 * Changes every schema that a merged operation has or refers to in the root file. Components change in place, so use
 * this only for something that stops a tool wherever it stands. If `obstacle` describes that, each other file that
 * has it gets a warning.
 */
export function mapReachedSchemas(
  specification: Specification,
  context: ShapeContext,
  change: (schema: Node) => Node,
  obstacle?: string,
): Specification {
  const direct: openapi.Found[][] = [];
  const { root } = context.mapMerged(specification, (operation) => {
    direct.push(refsIn(operation, 'operation'));
    return mapSchemas(operation, 'operation', change);
  });
  const updates: tree.Update[] = [];
  for (const [reference, referenced] of referencedBy(direct.flat(), specification)) {
    const { file, path = [], node: written } = specification.lookup(reference) ?? {};
    const isInRoot = file === specification.entry;
    const node = isInRoot ? tree.dig(root, path) : obstacle && referenced.node;
    const changed = node && mapSchemas(node, referenced.role, change);
    if (!changed || changed === node) continue;
    // One reference may lead into the target of another, so a change applies to what is there by then.
    if (isInRoot)
      updates.push([path, (now) => (now === node ? changed : mapSchemas(now, referenced.role, change))]);
    else
      specification.report('warning', written, {
        code: 'unshaped-file',
        cause: `${reference} has ${obstacle}, which stops the tool, and --for shapes only the root file`,
        hint: 'bundle the document into one file first',
      });
  }
  return specification.with(tree.updateAll(root, updates));
}

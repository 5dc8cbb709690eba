import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import type { ShapeContext } from '../shape';
import { mapField, mapParameters, mapRequestSchemas } from './operation-parts';
import { reachedFrom, referencesIn } from './reach';
import { branchesOf, mapSubschemas } from './schema-parts';

/** Removes a keyword from the branches of merged requests, and from all that they refer to. */

type Unwanted = (key: string, value: Node) => boolean;

/** Changes the schemas of a merged request that are unions. */
function mapUnions(
  specification: Specification,
  context: ShapeContext,
  change: (union: Node) => Node,
): Specification {
  const ifUnion = (schema: Node): Node =>
    openapi.partsOf(schema, specification).some((part) => branchesOf(part).length > 0)
      ? change(schema)
      : schema;
  return context.mapMerged(specification, (operation) =>
    mapParameters(mapRequestSchemas(operation, specification, ifUnion), specification, ({ resolved }) =>
      mapField(resolved, 'schema', ifUnion),
    ),
  );
}

const without = (schema: Node, unwanted: Unwanted): Node =>
  tree.mapValues(
    mapSubschemas(schema, (subschema) => without(subschema, unwanted)),
    (value, key) => (unwanted(key, value) ? undefined : value),
  );

/** The references to schemas that have the keyword, or lead to one that has. */
function leadingTo(unwanted: Unwanted, schemas: ReadonlyMap<string, Node>): Set<string> {
  const users = new Map<string, string[]>();
  for (const [user, schema] of schemas)
    for (const used of referencesIn(schema, 'schemas')) users.set(used, [...(users.get(used) ?? []), user]);
  const found = new Set(
    [...schemas].flatMap(([at, schema]) => (without(schema, unwanted) === schema ? [] : at)),
  );
  for (const reference of found) users.get(reference)?.forEach((user) => found.add(user));
  return found;
}

/** What the document uses besides the unions of its merged requests. */
function usedElsewhere(specification: Specification, context: ShapeContext): Map<string, Node> {
  const { root } = mapUnions(specification, context, () => tree.mapping({}));
  const rest = mapField(root, 'components', (components) => tree.omit(components, 'schemas'));
  return reachedFrom(referencesIn(rest, 'other'), specification);
}

export function dropInBranches(
  specification: Specification,
  context: ShapeContext,
  unwanted: Unwanted,
): Specification {
  const direct: string[] = [];
  mapUnions(specification, context, (union) => (direct.push(...referencesIn(union, 'schemas')), union));
  const schemas = reachedFrom(direct, specification);
  const affected = leadingTo(unwanted, schemas);
  const shared = affected.size > 0 ? usedElsewhere(specification, context) : new Map<string, Node>();

  // A schema that something else uses stays as it is, and the branches get a copy.
  const components = new openapi.Components(specification);
  const [own, copies] = [[] as (readonly string[])[], new Map<string, string>()];
  for (const reference of affected) {
    const { file, path = [] } = openapi.parseReference(reference);
    const schema = tree.detach(schemas.get(reference) as Node);
    if (file === '' && path.length === 3 && path[1] === 'schemas' && !shared.has(reference)) own.push(path);
    else {
      const name = `${openapi.pascalCase(path.at(-1) ?? file.replace(/^.*\/|\.\w+$/g, ''))}Input`;
      copies.set(reference, openapi.formatPointer(components.add('schemas', name, schema).path));
    }
  }
  const cleaned = (schema: Node): Node =>
    openapi.rewrite(without(schema, unwanted), { reference: ({ text }) => copies.get(text) }, 'schemas');
  components.mapAdded(cleaned);
  const { root } = mapUnions(specification, context, cleaned);
  const edited = own.reduce<Node>(
    (next, path) => tree.updateAt(next, path, (node) => cleaned(node as Node)),
    root,
  );
  return specification.with(components.applyTo(edited));
}

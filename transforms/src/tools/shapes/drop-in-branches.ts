import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { withExplicitTags } from '../../documents/implicit-tags';
import type { MergedGroup, ShapeContext } from '../shape';
import { readyForLoosening } from './loosening';
import { mapField, mapParameters, mapRequestSchemas } from './operation-parts';
import { reachedFrom, referencesIn } from './reach';
import { branchesOf, mapSubschemas } from './schema-parts';

/** Removes a keyword from the branches of merged requests, and from all that they refer to. */

interface Keyword {
  readonly isUnwanted: (key: string, value: Node) => boolean;
  /** Whether a schema allows more without it. */
  readonly constrains?: boolean;
  /** The unions to remove it from. By default, all. */
  readonly isConcerned?: (union: Node) => boolean;
}

/** Changes the schemas of a merged request that are unions. */
function mapUnions(
  specification: Specification,
  context: ShapeContext,
  change: (union: Node, group: MergedGroup) => Node,
): Specification {
  const isUnion = (schema: Node): boolean =>
    openapi.partsOf(schema, specification).some((part) => branchesOf(part).length > 0);
  return context.mapMerged(specification, (operation, group) => {
    const ifUnion = (schema: Node): Node => (isUnion(schema) ? change(schema, group) : schema);
    return mapParameters(
      mapRequestSchemas(operation, specification, ifUnion),
      specification,
      ({ resolved }) => mapField(resolved, 'schema', ifUnion),
    );
  });
}

function without(schema: Node, keyword: Keyword, specification: Specification): Node {
  const { isUnwanted, constrains } = keyword;
  const hasIt = (own: Node): boolean => tree.fields(own).some(({ key, value }) => isUnwanted(key, value));
  const ready = constrains ? readyForLoosening(schema, hasIt, specification) : schema;
  return tree.mapValues(
    mapSubschemas(ready, (subschema) => without(subschema, keyword, specification)),
    (value, key) => (isUnwanted(key, value) ? undefined : value),
  );
}

/** The references to schemas that change, or lead to one that does. */
function leadingTo(change: (schema: Node) => Node, schemas: ReadonlyMap<string, Node>): Set<string> {
  const users = new Map<string, string[]>();
  for (const [user, schema] of schemas)
    for (const used of referencesIn(schema, 'schemas')) users.set(used, [...(users.get(used) ?? []), user]);
  const found = new Set([...schemas].flatMap(([at, schema]) => (change(schema) === schema ? [] : at)));
  for (const reference of found) users.get(reference)?.forEach((user) => found.add(user));
  return found;
}

/** Whether a schema was made by the merge or by a shape, so that nothing of the author's uses it. */
function isGenerated(reference: string, split: Specification): boolean {
  const { file, path = [] } = openapi.parseReference(reference);
  return file === '' && path.length === 3 && path[1] === 'schemas' && !split.lookup(reference);
}

function nameForCopy(reference: string): string {
  const { file, path = [] } = openapi.parseReference(reference);
  return `${openapi.pascalCase(path.at(-1) ?? file.replace(/^.*\/|\.\w+$/g, ''))}Input`;
}

/** Refers to copies in place of their originals. Where a schema's name was its tag, a `mapping` now says so. */
function usingCopies(schema: Node, copies: ReadonlyMap<string, string>, specification: Specification): Node {
  const copyOf = (name: string): string | undefined =>
    copies.get(openapi.formatPointer(['components', 'schemas', name]));
  return openapi.rewrite(
    withExplicitTags(schema, [], (name) => copyOf(name) !== undefined, specification),
    { reference: (found) => (openapi.isSchemaName(found) ? copyOf(found.text) : copies.get(found.text)) },
    'schemas',
  );
}

/** The author's schemas stay as they are, and the branches get copies. */
export function dropInBranches(
  specification: Specification,
  context: ShapeContext,
  keyword: Keyword,
): Specification {
  const { isConcerned = () => true } = keyword;
  const dropped = (schema: Node): Node => without(schema, keyword, specification);
  const direct: string[][] = [];
  let split = specification;
  mapUnions(specification, context, (union, group) => {
    if (isConcerned(union)) direct.push(referencesIn(union, 'schemas'));
    split = group.specification;
    return union;
  });
  const schemas = reachedFrom(direct.flat(), specification);
  const affected = [...leadingTo(dropped, schemas)];

  const components = new openapi.Components(specification);
  const copies = new Map<string, string>();
  for (const reference of affected.filter((each) => !isGenerated(each, split))) {
    const { path } = components.add(
      'schemas',
      nameForCopy(reference),
      tree.detach(schemas.get(reference) as Node),
    );
    copies.set(reference, openapi.formatPointer(path));
  }
  const cleaned = (schema: Node): Node => usingCopies(dropped(schema), copies, specification);
  components.mapAdded(cleaned);

  let root: Node = mapUnions(specification, context, (union) =>
    isConcerned(union) ? cleaned(union) : union,
  ).root;
  for (const reference of affected.filter((each) => !copies.has(each)))
    root = tree.updateAt(root, openapi.parseReference(reference).path ?? [], (schema) =>
      cleaned(schema as Node),
    );
  return specification.with(components.applyTo(root));
}

import { groupBy, reachedFrom, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { MergedGroup, ShapeContext } from '../shape';
import { readyForLoosening } from './loosening';
import { mapField, mapResolvedParameters, mapRequestSchemas, mapResponseSchemas } from './operation-parts';
import { referencedBy, refsIn, type Referenced } from './reach';

/** Removes a keyword from the branches of merged requests or responses, and from everything that they refer to. */

interface Keyword {
  /** Its name, if it has just one. A document that never uses it is then not searched. */
  readonly name?: string;
  readonly isUnwanted: (key: string, value: Node) => boolean;
  /** Whether the keyword is a constraint, so that a schema allows more without it. */
  readonly constrains?: boolean;
  /** Selects the unions to remove it from. By default that is all of them. */
  readonly isConcerned?: (union: Node) => boolean;
  /** Whether to remove it from responses, and not from requests. */
  readonly inResponses?: boolean;
}

/** Applies `change` to each union in the body and the parameters of merged operations, or else in their responses. */
function mapUnions(
  specification: Specification,
  context: ShapeContext,
  inResponses: boolean,
  change: (union: Node, group: MergedGroup) => Node,
): Specification {
  const isUnion = (schema: Node): boolean =>
    openapi.partsOf(schema, specification).some((part) => openapi.branchesOf(part).length > 0);
  return context.mapMerged(specification, (operation, group) => {
    const ifUnion = (schema: Node): Node => (isUnion(schema) ? change(schema, group) : schema);
    if (inResponses) return mapResponseSchemas(operation, specification, ifUnion);
    return mapResolvedParameters(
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
    openapi.mapSubschemas(ready, (subschema) => without(subschema, keyword, specification)),
    (value, key) => (isUnwanted(key, value) ? undefined : value),
  );
}

/** Returns the references to the schemas that `change` would alter, or that refer to one that it would. */
function leadingTo(change: (schema: Node) => Node, schemas: ReadonlyMap<string, Referenced>): Set<string> {
  const uses = [...schemas].flatMap(([user, { node }]) =>
    refsIn(node, 'schemas').map(({ text }) => ({ user, used: text })),
  );
  const users = groupBy(
    uses,
    ({ used }) => used,
    ({ user }) => user,
  );
  const changing = [...schemas].flatMap(([reference, { node }]) => (change(node) === node ? [] : reference));
  return reachedFrom(changing, (reference) => users.get(reference) ?? []);
}

/** Whether the merge or a shape generated a schema, in which case nothing of the author's uses it. */
function isGenerated(reference: string, split: Specification): boolean {
  const { file, path = [] } = openapi.parseReference(reference);
  return file === '' && path.length === 3 && path[1] === 'schemas' && !split.lookup(reference);
}

function nameForCopy(reference: string, suffix: string): string {
  const { file, path = [] } = openapi.parseReference(reference);
  return `${openapi.pascalCase(path.at(-1) ?? file.replace(/^.*\/|\.\w+$/g, ''))}${suffix}`;
}

type Copies = ReadonlyMap<string, string>;

const pointerTo = (target: string): string =>
  openapi.isSchemaName({ kind: 'mapping', text: target })
    ? openapi.formatPointer(['components', 'schemas', target])
    : target;

/** Without a `mapping`, a branch's name is its tag value. A copy has another name, so this adds a `mapping` entry. */
function withTagsMapped(schema: Node, copies: Copies): Node {
  const inner = openapi.mapSubschemas(schema, (subschema) => withTagsMapped(subschema, copies));
  if (!tree.asMapping(tree.get(schema, 'discriminator'))) return inner;
  const mapping = tree.dig(schema, ['discriminator', 'mapping']);
  const mapped = tree.fields(mapping).map(({ value }) => pointerTo(tree.textOf(value) ?? ''));
  return openapi.branchesOf(schema).reduce((result, branch) => {
    const reference = tree.textAt(branch, '$ref') ?? '';
    const name = openapi.parseReference(reference).path?.at(-1);
    if (name === undefined || !copies.has(reference) || mapped.includes(reference) || tree.has(mapping, name))
      return result;
    return tree.updateAt(result, ['discriminator', 'mapping', name], () => tree.nodeOf(reference));
  }, inner);
}

const usingCopies = (schema: Node, copies: Copies): Node =>
  openapi.rewrite(
    withTagsMapped(schema, copies),
    { reference: ({ kind, text }) => copies.get(kind === 'mapping' ? pointerTo(text) : text) },
    'schemas',
  );

/** Removes the keyword. The author's schemas are not changed: the branches get copies of them. */
export function dropInBranches(
  specification: Specification,
  context: ShapeContext,
  keyword: Keyword,
): Specification {
  const { isConcerned = () => true, inResponses = false } = keyword;
  if (keyword.name !== undefined && !context.mayHave(keyword.name)) return specification;
  const dropped = (schema: Node): Node => without(schema, keyword, specification);
  const direct: openapi.Found[][] = [];
  let split = specification;
  mapUnions(specification, context, inResponses, (union, group) => {
    if (isConcerned(union)) direct.push(refsIn(union, 'schemas'));
    split = group.specification;
    return union;
  });
  const schemas = referencedBy(direct.flat(), specification);
  const affected = [...leadingTo(dropped, schemas)];

  const components = new openapi.Components(specification);
  const copies = new Map<string, string>();
  for (const reference of affected.filter((each) => !isGenerated(each, split))) {
    const { path } = components.add(
      'schemas',
      nameForCopy(reference, inResponses ? 'Output' : 'Input'),
      openapi.copyOfSchema(dropped((schemas.get(reference) as Referenced).node), specification),
    );
    copies.set(reference, openapi.formatPointer(path));
  }
  const cleaned = (schema: Node): Node => usingCopies(dropped(schema), copies);
  components.mapAdded((copy) => usingCopies(copy, copies));

  const { root } = mapUnions(specification, context, inResponses, (union) =>
    isConcerned(union) ? cleaned(union) : union,
  );
  const inPlace = affected
    .filter((reference) => !copies.has(reference))
    .map((reference): tree.Update => [openapi.parseReference(reference).path ?? [], cleaned]);
  return specification.with(components.applyTo(tree.updateAll(root, inPlace)));
}

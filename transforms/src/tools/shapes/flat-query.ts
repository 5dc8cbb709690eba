import { openapi, tree, type Entry, type Node, type Parameter, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapField } from './operation-parts';
import { hasType } from './schema-parts';

/** The branches of a query object: an exploded parameter that is a tagged union. None for any other parameter. */
export function queryBranches({ place, resolved }: Parameter, specification: Specification): Node[] {
  const isExploded =
    (tree.textAt(resolved, 'style') ?? 'form') === 'form' &&
    (!tree.has(resolved, 'explode') || tree.isTrue(tree.get(resolved, 'explode')));
  if (place !== 'query' || !isExploded) return [];
  const union = specification.resolve(tree.get(resolved, 'schema'), 'schemas');
  const branches = openapi.branchesOf(union);
  const isTagged =
    tree.has(union, 'discriminator') ||
    (branches.length > 1 && openapi.tagOf(branches, specification) !== undefined);
  return isTagged ? branches : [];
}

/** What any branch allows for one name. A default would reach the other overloads, so there is none. */
function schemaFor(name: string, branches: readonly Node[][], specification: Specification): Node {
  const schemas = branches.flatMap((parts) => {
    const own = openapi.propertySchemas(parts, name).map(tree.detach);
    return own.length > 1 ? tree.mapping({ allOf: own }) : own;
  });
  const values = branches.map((parts) =>
    openapi.tagValuesOf(tree.mapping({ allOf: parts }), name, specification),
  );
  if (values.every((own) => own.length > 0 && own.every((value) => tree.stringOf(value) !== undefined))) {
    const allowed = tree.distinct(values.flat(), (value) => value).map(tree.detach);
    return tree.mapping({ type: 'string', enum: tree.shortList(allowed) });
  }
  const [only, ...others] = tree.distinct(schemas, (schema) => schema);
  if (only && others.length === 0 && schemas.length === branches.length) return only;
  const plain = [only ?? tree.mapping({}), ...others].map((schema) => tree.omit(schema, 'default'));
  return plain.length === 1 ? (plain[0] as Node) : tree.mapping({ anyOf: plain });
}

function flatten(
  object: Parameter,
  branches: readonly Node[],
  taken: ReadonlySet<string>,
  specification: Specification,
): Node[] {
  const shared = openapi.partsOf(tree.get(object.resolved, 'schema'), specification);
  const parts = branches.map((branch) => [...shared, ...openapi.partsOf(branch, specification)]);
  return openapi
    .propertyNames(parts.flat())
    .filter((name) => name === object.name || !taken.has(openapi.parameterId('query', name)))
    .map((name) =>
      tree.mapping({
        name,
        in: 'query',
        required: (object.required && parts.every((own) => openapi.requiredIn(own).has(name))) || undefined,
        schema: schemaFor(name, parts, specification),
      }),
    );
}

/** Puts plain parameters in the place of each query object that `isWanted`. */
const flattening =
  (isWanted: (branches: readonly Node[], specification: Specification) => boolean): Shape['apply'] =>
  (specification, context) =>
    context.mapMerged(specification, (operation) => {
      const taken = new Set(openapi.parametersOf(operation, specification).map(({ id }) => id));
      const replaced = (entry: Entry): Entry[] => {
        const parameter = openapi.parameterOf(entry.value, specification);
        const branches = queryBranches(parameter, specification);
        if (branches.length === 0 || !isWanted(branches, specification)) return [entry];
        return flatten(parameter, branches, taken, specification).map((node) => tree.entryOf('', node));
      };
      return mapField(operation, 'parameters', (list) => {
        const written = tree.editableSequence(list);
        const flat = tree.withEntries(written, written.entries.flatMap(replaced));
        return flat === written ? list : flat;
      });
    });

/** For a query object that was there already: the merge itself writes none when told so. */
export const flatQuery: Shape = { name: 'flat-query', apply: flattening(() => true) };

function nests(branches: readonly Node[], specification: Specification): boolean {
  const parts = branches.flatMap((branch) => openapi.partsOf(branch, specification));
  return parts
    .flatMap((part) => tree.fields(tree.get(part, 'properties')))
    .some(({ value }) => hasType(value, 'array', specification) || hasType(value, 'object', specification));
}

/** For a tool that sends the query object rightly, but a list or object inside it as JSON. */
export const flatNested: Shape = {
  name: 'flat-nested',
  givesUp: 'in a group with a list in its query, a parameter is required only if every overload requires it',
  apply: flattening(nests),
};

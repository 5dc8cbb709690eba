import type { Entry, Node, Parameter, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { mapField } from './operation-parts';
import { hasType } from './schema-parts';

/** Returns the branches of a query object, which is an exploded tagged union. Any other parameter has none. */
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

/**
 * Builds a schema that allows what any branch allows for one property. It keeps a `default` only if all branches agree.
 */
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

/** Replaces each query object that `isWanted` with plain parameters. */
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

/** Flattens a query object that was already in the document. With `--query-style flat` the merge writes none itself. */
export const flatQuery: Shape = { name: 'flat-query', apply: flattening(() => true) };

function nests(branches: readonly Node[], specification: Specification): boolean {
  const parts = branches.flatMap((branch) => openapi.partsOf(branch, specification));
  return parts
    .flatMap((part) => tree.fields(tree.get(part, 'properties')))
    .some(({ value }) => hasType(value, 'array', specification) || hasType(value, 'object', specification));
}

/** Flattens a query object that has an array or object property, which some tools would send as JSON. */
export const flatNested: Shape = {
  name: 'flat-nested',
  givesUp: 'in a group with a list in its query, a parameter is required only if every overload requires it',
  apply: flattening(nests),
};

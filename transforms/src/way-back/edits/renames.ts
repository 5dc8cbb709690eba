import { checksumOf, type Node, type Parameter, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapParameters } from '../../parameters';
import { OVERLOADS, Stored } from '../merged/stored';
import { generatedIn } from './generated';

/** Detects parameters that were renamed in the merged operation, so that they stay with the overloads that had them. */

export interface Rename {
  /** The parameter as it is now. */
  readonly parameter: Parameter;
  readonly oldId: string;
  readonly oldName: string;
}

/** Checksum of the parameters' locations and schemas, in any order. Renaming a parameter does not change it. */
export function parametersChecksum(parameters: readonly Parameter[]): string {
  const hashes = parameters.map((parameter) =>
    checksumOf(tree.sequence([parameter.place, openapi.schemaOfParameter(parameter) ?? null])),
  );
  return checksumOf(tree.sequence(hashes.sort()));
}

/** Returns the ids of all parameters in the outlines (`known`), and by id the names of those now missing (`gone`). */
function goneFrom(
  stored: Stored,
  ids: ReadonlySet<string>,
): { known: Set<string>; gone: Map<string, string> } {
  const known = new Set<string>();
  const gone = new Map<string, string>();
  for (const { value: entry } of stored.entries) {
    const branch = tree.has(entry, 'query');
    for (const node of tree.items(tree.dig(entry, ['operation', 'parameters']))) {
      const hole = tree.stringOf(node);
      const { id, name } =
        hole === undefined
          ? openapi.parameterOf(node, stored.specification)
          : { id: hole, name: hole.slice(hole.indexOf('.') + 1) };
      known.add(id);
      if (!ids.has(id) && !(branch && id.startsWith('query.'))) gone.set(id, name);
    }
  }
  return { known, gone };
}

function withName(operation: Node, id: string, name: string, specification: Specification): Node {
  return mapParameters(operation, (node) => {
    const parameter = openapi.parameterOf(node, specification);
    if (parameter.id !== id) return node;
    const own = node === parameter.resolved ? node : tree.detach(parameter.resolved);
    return tree.set(own, 'name', tree.withText(tree.get(own, 'name') as Node, name));
  });
}

/** Makes a rename in an overload. If the parameter was renamed in `components`, the overload refers to it there again. */
export function withRename(
  operation: Node,
  { parameter, oldId }: Rename,
  specification: Specification,
): Node {
  const result = withName(operation, oldId, parameter.name, specification);
  if (result === operation || parameter.node === parameter.resolved) return result;
  return mapParameters(result, (node) => (tree.sameData(node, parameter.resolved) ? parameter.node : node));
}

/** Undoes the renames in the merged operation, so that the record's holes can be filled. */
export const beforeRenames = (stored: Stored, renames: readonly Rename[]): Stored =>
  new Stored(
    renames.reduce(
      (operation, { parameter, oldName }) => withName(operation, parameter.id, oldName, stored.specification),
      stored.written,
    ),
    stored.specification,
  );

/** Whether the checksum confirms the renames. Nothing else tells a rename from a removal plus an addition. */
function isProven(renames: readonly Rename[], fresh: readonly Parameter[], stored: Stored): boolean {
  if (stored.version === 1) return beforeRenames(stored, renames).operationChecksum() === stored.checksums[1];
  const old = openapi
    .parametersOf(stored.operation, stored.specification)
    .filter(
      (parameter) => !fresh.includes(parameter) || renames.some((rename) => rename.parameter === parameter),
    );
  return parametersChecksum(old) === stored.checksums[2];
}

export function findRenames(stored: Stored, title: string): Rename[] {
  const parameters = openapi.parametersOf(stored.operation, stored.specification);
  const { known, gone } = goneFrom(stored, new Set(parameters.map(({ id }) => id)));
  const generated = generatedIn(stored);
  for (const id of gone.keys()) if (generated.get(`parameters ${id}`) === 'absent') gone.delete(id);
  const fresh = parameters.filter(
    ({ id, name }) =>
      name !== '' &&
      !known.has(id) &&
      !generated.has(`parameters ${id}`) &&
      id !== `query.${stored.query ?? ''}`,
  );
  const candidates = [...gone].map(([oldId, oldName]) =>
    fresh
      .filter(({ place }) => oldId.startsWith(`${place}.`))
      .map((parameter) => ({ parameter, oldId, oldName })),
  );
  const taken = new Set<Parameter>();
  const inOrder = candidates.flatMap(
    (list) => list.find(({ parameter }) => !taken.has(parameter) && taken.add(parameter)) ?? [],
  );
  const [doubtful] = inOrder;
  if (!doubtful) return [];
  const proven = [inOrder, ...candidates.flat().map((rename) => [rename])].find((renames) =>
    isProven(renames, fresh, stored),
  );
  // A path parameter needs no proof: the path has as many as before, so it can only have been renamed.
  if (proven || inOrder.every(({ parameter }) => parameter.place === 'path')) return proven ?? inOrder;
  stored.specification.report('info', doubtful.parameter.node, {
    code: 'parameter-replaced',
    cause: `${title} has lost ${doubtful.oldName} and gained ${doubtful.parameter.name}, which goes to every overload`,
    hint: `if it was renamed, rename it in ${OVERLOADS} too`,
  });
  return [];
}

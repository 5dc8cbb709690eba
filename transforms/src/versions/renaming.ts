import type { Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapOperationsIn } from './nested-operations';
import { addressOf, schemesSection } from './sections';

/** For each section, a map from old names to new ones. */
export type Names = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** The section of `Names` that holds `operationId`s. */
export const OPERATION_IDS = 'operationIds';

/** Renames the schemes in a list of security requirements. */
export function renameSchemes(security: Node, names: Names, specification: Specification): Node {
  const schemes = names.get(schemesSection(specification));
  const rename = (requirement: Node, name: string): Node => {
    const renamed = schemes?.get(name);
    return renamed === undefined ? requirement : tree.renameKey(requirement, name, renamed);
  };
  return tree.mapValues(security, (requirement) => tree.keys(requirement).reduce(rename, requirement));
}

/** Applies new names within a node: to `operationId`s, references, mappings, links and security requirements. */
export function renameIn(node: Node, role: Role, names: Names, specification: Specification): Node {
  if (names.size === 0) return node;
  const ids = names.get(OPERATION_IDS);
  const reference = (found: openapi.Found): string | undefined => {
    if (found.kind === 'id') return ids?.get(found.text);
    const address = addressOf(found, specification);
    const name = address && names.get(address.section)?.get(address.name);
    return name === undefined ? undefined : address?.under(name);
  };
  const renameField = (value: Node, key: string): Node => {
    if (key === 'security') return renameSchemes(value, names, specification);
    const id = key === 'operationId' ? ids?.get(tree.textOf(value) ?? '') : undefined;
    return id === undefined ? value : tree.withText(value, id);
  };
  const followed = openapi.rewrite(node, { reference }, role);
  return mapOperationsIn(followed, role, (operation) => tree.mapValues(operation, renameField));
}

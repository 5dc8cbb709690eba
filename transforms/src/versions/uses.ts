import type { Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { addressOf, componentId, schemasSection, schemesSection } from './sections';

/** The components and operations that a part of a document refers to. */

export interface Uses {
  /** The ids of the components that it refers to, maps to, or names as a security scheme. */
  readonly components: readonly string[];
  /** The `operationId` or `operationRef` of each link. */
  readonly links: readonly Pick<openapi.Found, 'kind' | 'text'>[];
}

export function usesOf(node: Node, role: Role, specification: Specification, from?: string): Uses {
  const components = new Set<string>();
  const links: Uses['links'][number][] = [];
  const reference = (found: openapi.Found): undefined => {
    const text = specification.unscoped(found.node, from) ?? found.text;
    const address = addressOf({ kind: found.kind, text }, specification, from);
    if (address) components.add(componentId(address.section, address.name));
    else if (found.kind === 'id' || found.kind === 'operation')
      links.push({ kind: found.kind, text: found.text });
  };
  const schemes: string[] = [];
  const enter = (object: Node, own: Role): undefined => {
    // The top of a document, and an operation in the list of some encoding, come as `other`.
    if (own === 'operation' || own === 'other')
      schemes.push(...tree.items(tree.get(object, 'security')).flatMap(tree.keys));
  };
  openapi.rewrite(node, role === 'schemas' ? { reference } : { reference, enter }, role);
  for (const name of schemes) components.add(componentId(schemesSection(specification), name));
  return { components: [...components], links };
}

/** Maps the id of each schema with a discriminator to the ids of its subtypes. */
export function subtypeIds(specification: Specification): Map<string, string[]> {
  const idOf = (name: string): string => componentId(schemasSection(specification), name);
  return new Map(
    [...openapi.discriminatedSubtypes(specification)].map(([parent, names]) => [
      idOf(parent),
      names.map(idOf),
    ]),
  );
}

export { reachedFrom } from '@oas-xform/core';

import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { roleOf, type Kind } from './nested-operations';
import { addressOf, componentId, schemasSection, schemesSection } from './sections';
import { subtypesOf } from './subtypes';

/** What the parts of a document lead to. */

export interface Uses {
  /** By id: what is referred to, mapped to, or named as a security scheme. */
  readonly components: readonly string[];
  /** The `operationId` or `operationRef` of each link. */
  readonly links: readonly Pick<openapi.Found, 'kind' | 'text'>[];
}

export function usesOf(node: Node, kind: Kind, specification: Specification, from?: string): Uses {
  const components = new Set<string>();
  const links: Uses['links'][number][] = [];
  const reference = (found: openapi.Found): undefined => {
    const text = specification.unscoped(found.node, from) ?? found.text;
    const address = addressOf({ kind: found.kind, text }, specification, from);
    if (address) components.add(componentId(address.section, address.name));
    else if (found.kind === 'id' || found.kind === 'operation')
      links.push({ kind: found.kind, text: found.text });
  };
  openapi.rewrite(node, { reference }, roleOf(kind));
  if (kind !== 'schemas')
    for (const name of schemesIn(node)) components.add(componentId(schemesSection(specification), name));
  return { components: [...components], links };
}

/** Fields under which no operation stands, in any encoding. */
const WITHOUT_OPERATIONS = new Set([
  'parameters',
  'requestBody',
  'responses',
  'content',
  'schema',
  'components',
]);

/** The security schemes that are asked for anywhere in a node. */
function schemesIn(node: Node): string[] {
  const own = tree.items(tree.get(node, 'security')).flatMap(tree.keys);
  const fields = tree.fields(node).flatMap(({ key, value }) => (WITHOUT_OPERATIONS.has(key) ? [] : value));
  return [...own, ...[...fields, ...tree.items(node)].flatMap(schemesIn)];
}

/** By the id of a schema with a discriminator, the ids of its subtypes. */
export function subtypeIds(specification: Specification): Map<string, string[]> {
  const idOf = (name: string): string => componentId(schemasSection(specification), name);
  return new Map([...subtypesOf(specification)].map(([parent, names]) => [idOf(parent), names.map(idOf)]));
}

/** The starting points, and all that they lead to. */
export function reachedFrom(starts: Iterable<string>, next: (id: string) => readonly string[]): Set<string> {
  const reached = new Set(starts);
  for (const id of reached) for (const other of next(id)) reached.add(other);
  return reached;
}

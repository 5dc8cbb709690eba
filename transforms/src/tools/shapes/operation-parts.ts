import type { Node, Overload, Parameter, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Functions that change one part of an operation. Each returns the same node if nothing changes. */

type Change = (node: Node) => Node;

/** Changes the value of one key, if there is one. */
export const mapField = (holder: Node, key: string, change: Change): Node =>
  tree.mapValues(holder, (value, name) => (name === key ? change(value) : value));

/**
 * Applies `change` to a node or to the target of its `$ref`. Others may use that target, so a changed one is inlined.
 */
export function mapResolved(node: Node, role: Role, specification: Specification, change: Change): Node {
  if (!tree.has(node, '$ref')) return change(node);
  const resolved = specification.leadsSomewhere(node) ? specification.resolve(node, role) : undefined;
  const changed = resolved && change(resolved);
  if (!changed || changed === resolved) return node;
  const description = specification.version >= 3.1 ? tree.field(node, 'description') : undefined;
  const copy = description ? tree.put(changed, description) : changed;
  return role === 'schemas'
    ? openapi.copyOfSchema(copy, specification)
    : tree.detach(openapi.referringToIdentified(copy, specification));
}

export const mapResolvedParameters = (
  operation: Node,
  specification: Specification,
  change: (parameter: Parameter) => Node,
): Node =>
  mapField(operation, 'parameters', (list) =>
    tree.mapValues(list, (node) =>
      mapResolved(node, 'parameters', specification, () => change(openapi.parameterOf(node, specification))),
    ),
  );

/** The location of a Media Type Object. `status` is undefined for the request body. */
export interface ContentPlace {
  readonly status: string | undefined;
  readonly mediaType: string;
}

/** Returns the overload's own Media Type Object for a request or response. */
export function ownContent(
  { operation }: Overload,
  place: ContentPlace,
  specification: Specification,
): Node | undefined {
  const holder =
    place.status === undefined
      ? specification.resolve(tree.get(operation, 'requestBody'), 'requestBodies')
      : specification.resolve(tree.dig(operation, ['responses', place.status]), 'responses');
  return specification.resolve(tree.dig(holder, ['content', place.mediaType]));
}

export function mapContent(
  operation: Node,
  specification: Specification,
  change: (content: Node, place: ContentPlace) => Node,
): Node {
  const inHolder = (holder: Node, role: Role, status?: string): Node =>
    mapResolved(holder, role, specification, (resolved) =>
      mapField(resolved, 'content', (contents) =>
        tree.mapValues(contents, (node, mediaType) =>
          mapResolved(node, 'other', specification, (content) => change(content, { status, mediaType })),
        ),
      ),
    );
  return mapField(
    mapField(operation, 'requestBody', (body) => inHolder(body, 'requestBodies')),
    'responses',
    (responses) =>
      tree.mapValues(responses, (response, status) =>
        status.startsWith('x-') ? response : inHolder(response, 'responses', status),
      ),
  );
}

export const mapRequestSchemas = (operation: Node, specification: Specification, change: Change): Node =>
  mapContent(operation, specification, (content, { status }) =>
    status === undefined ? mapField(content, 'schema', change) : content,
  );

export const mapResponseSchemas = (operation: Node, specification: Specification, change: Change): Node =>
  mapContent(operation, specification, (content, { status }) =>
    status === undefined ? content : mapField(content, 'schema', change),
  );

import { openapi, tree, type Node, type Parameter, type Role, type Specification } from '@oas-xform/core';

/** Changing one part of an operation. Each gives the node that it was given if nothing changes. */

type Change = (node: Node) => Node;

/** Changes the value of one key, if there is one. */
export const mapField = (holder: Node, key: string, change: Change): Node =>
  tree.mapValues(holder, (value, name) => (name === key ? change(value) : value));

/** Changes what a `$ref` stands for, in a copy: something else may use the original. */
export function mapResolved(node: Node, role: Role, specification: Specification, change: Change): Node {
  if (!tree.has(node, '$ref')) return change(node);
  const resolved = specification.leadsSomewhere(node) ? specification.resolve(node, role) : undefined;
  const changed = resolved && change(resolved);
  if (!changed || changed === resolved) return node;
  const description = specification.version >= 3.1 ? tree.field(node, 'description') : undefined;
  return tree.detach(description ? tree.put(changed, description) : changed);
}

export const mapParameters = (
  operation: Node,
  specification: Specification,
  change: (parameter: Parameter) => Node,
): Node =>
  mapField(operation, 'parameters', (list) =>
    tree.mapValues(list, (node) =>
      mapResolved(node, 'parameters', specification, () => change(openapi.parameterOf(node, specification))),
    ),
  );

/** Where a Media Type Object stands: in the request, or in the response of a status. */
export interface ContentPlace {
  readonly status: string | undefined;
  readonly mediaType: string;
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

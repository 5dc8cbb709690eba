import { isRecordKey, type Node, type Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Part } from '../../path-items/scatter';
import type { AddedBranch, RecordedTag } from '../edits/branches';
import { agree } from '../edits/spot';
import { parameterFrom } from './query-branch';
import { PROSE, type Stored } from './stored';

/** Builds an overload for a branch that a user added to a union. It gets that branch, and what all the others share. */

function parametersFor(added: readonly AddedBranch[], others: readonly Node[], stored: Stored): Node[] {
  const { specification, operation, layout, query } = stored;
  const isShared = (id: string): boolean =>
    others.every((other) => openapi.parametersOf(other, specification).some((own) => own.id === id));
  return openapi.parametersOf(operation, specification).flatMap(({ id, node, resolved }) => {
    const branch = added.find(({ spot }) => spot.path[1] === id)?.branch;
    if (!branch) return isShared(id) ? tree.detach(node) : [];
    if (id !== `query.${query ?? ''}`) return tree.set(tree.detach(resolved), 'schema', branch);
    const parts = openapi.partsOf(branch, specification);
    const required = tree.shortList([...openapi.requiredIn(parts)]);
    return parts.flatMap((part) =>
      tree
        .keys(tree.get(part, 'properties'))
        .map((name) =>
          tree.detach(parameterFrom(tree.set(part, 'required', required), name, layout) as Node),
        ),
    );
  });
}

function bodyFor(body: Node, added: readonly AddedBranch[]): Node {
  const content = added.map(({ spot, branch }) => {
    const media = tree.omit(
      tree.detach(spot.parent?.actual as Node),
      (key) => key === 'example' || key === 'examples',
    );
    return tree.entryOf(spot.path[2] ?? '', tree.set(media, 'schema', branch));
  });
  return tree.set(tree.detach(body), 'content', tree.mappingOf(content));
}

/** Keeps the responses that all other overloads have. If they share no 2xx or 3xx, every 2xx and 3xx is kept too. */
function responsesFor(responses: Node, others: readonly Node[]): Node {
  const isShared = (status: string): boolean =>
    others.every((other) => tree.has(tree.get(other, 'responses'), status));
  const isSuccess = (status: string): boolean => /^[23]/.test(status);
  const sharesSuccess = tree.keys(responses).some((status) => isSuccess(status) && isShared(status));
  const kept = tree.omit(responses, (status) => !isShared(status) && (sharesSuccess || !isSuccess(status)));
  return tree.detach(tree.keys(kept).length > 0 ? kept : responses);
}

export function addedOverload(
  value: string,
  added: readonly AddedBranch[],
  tag: RecordedTag,
  others: readonly Node[],
  stored: Stored,
  step: Step,
): Part {
  const inBody = added.filter(({ spot }) => spot.path[0] === 'requestBody');
  const fields = tree.fields(stored.operation).flatMap(({ key, value: merged }) => {
    if (PROSE.includes(key) || isRecordKey(key)) return [];
    if (key === 'responses') return tree.entryOf(key, responsesFor(merged, others));
    if (key === 'requestBody' && inBody.length > 0) return tree.entryOf(key, bodyFor(merged, inBody));
    if (key === 'parameters') {
      const parameters = parametersFor(added, others, stored);
      return parameters.length > 0 ? tree.entryOf(key, parameters) : [];
    }
    const own = others.flatMap((other) => tree.get(other, key) ?? []);
    // `security` and `servers` always stay, or the overload would inherit the document's, which may be no security.
    const isKept = key === 'security' || key === 'servers' || (own.length === others.length && agree(own));
    return isKept ? tree.entryOf(key, tree.detach(merged)) : [];
  });
  const word = openapi.pascalCase(value) || 'Added';
  const operationId = step.newOperationId(word.charAt(0).toLowerCase() + word.slice(1));
  const token = model.formatToken({
    place: tag.place === 'body' ? 'body' : undefined,
    name: tag.name,
    value,
  });
  return {
    key: tree.nodeOf(`#${token}`),
    operation: tree.mappingOf([tree.entryOf('operationId', operationId), ...fields]),
  };
}

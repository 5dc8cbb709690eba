import type { Node, Specification } from '@oas-xform/core';
import type * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Fate } from './choice';

const pointerTo = ({ item, method }: model.Overload): string =>
  openapi.formatPointer([
    item.section,
    item.entry.key,
    ...(tree.has(item.entry.value, method) ? [] : [openapi.ADDITIONAL]),
    method,
  ]);

const idOf = (overload: model.Overload | undefined): string | undefined =>
  tree.textAt(overload?.operation, 'operationId');

/** Removes the node at a path, and its `links` if that leaves them empty. */
function without(root: Node, path: readonly string[]): Node {
  const [key = '', holder] = [path.at(-1), path.slice(0, -1)];
  if (!tree.dig(root, path)) return root;
  if (tree.keys(tree.dig(root, holder)).length === 1 && holder.at(-1) === 'links')
    return without(root, holder);
  return tree.updateAt(root, holder, (node) => tree.omit(node as Node, key));
}

/**
 * Redirects each link to a dropped overload to its successor, at the successor's location in `before`. A link to an
 * operation that this version lacks is removed.
 */
export function followLinks(root: Node, fates: readonly Fate[], before: Specification): Node {
  const dropped = fates.filter((fate) => !fate.stays);
  if (dropped.length === 0 || openapi.filesThatMayHold(before.files, 'links').length === 0) return root;
  const targets = new Map<string | undefined, model.Overload | undefined>();
  for (const { overload, successor } of dropped)
    targets.set(idOf(overload), successor).set(pointerTo(overload), successor);
  // Versions of an operation may share one id.
  for (const { stays, overload } of fates) if (stays) targets.delete(idOf(overload));

  const normalised = (text: string): string => {
    const { file, path } = openapi.parseReference(text);
    return path ? file + openapi.formatPointer(path) : text;
  };
  const broken = new Map<string, string[]>();
  const markBroken = ({ path }: openapi.Found): undefined =>
    void broken.set(openapi.formatPointer(path.slice(0, -1)), path.slice(0, -1));
  const followed = openapi.rewrite(root, {
    reference(found) {
      const target =
        found.kind === 'id' ? found.text : found.kind === 'operation' ? normalised(found.text) : undefined;
      if (target === undefined || !targets.has(target)) return undefined;
      const successor = targets.get(target);
      return (found.kind === 'id' ? idOf(successor) : successor && pointerTo(successor)) ?? markBroken(found);
    },
  });
  if (broken.size === 0) return followed;
  openapi.rewrite(followed, {
    reference: (found) =>
      found.role === 'links' && broken.has(normalised(found.text)) ? markBroken(found) : undefined,
  });
  return [...broken.values()].reduce(without, followed);
}

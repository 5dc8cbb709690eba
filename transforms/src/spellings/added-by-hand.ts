import { isRecordKey, type Node, type PathItem, type Replacement, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapEveryParameter } from '../parameters';
import type { Renames } from './paths';
import { pathOf } from './spans';

/**
 * What people add to a respelled document uses its names, such as `path1`, and has no record. These functions keep the
 * path parameters of such additions in step with their keys on the way back.
 */

const namesIn = (item: PathItem): string[] => openapi.variablesOf(pathOf(item)).map(({ name }) => name);

function pathParameterAt(node: Node, specification: Specification): openapi.Parameter | undefined {
  const parameter = specification.leadsSomewhere(node) ? openapi.parameterOf(node, specification) : undefined;
  return parameter?.place === 'path' ? parameter : undefined;
}

/** Returns a parameter in a form that can be changed: a `$ref` gives way to a copy of its target. */
const ownCopy = ({ node, resolved }: openapi.Parameter): Node =>
  node === resolved ? node : tree.detach(tree.omit(resolved, isRecordKey));

/** Renames the declarations that `restored` still has for the key of `item`. Fails if one has no earlier name. */
export function withEarlierNames(
  restored: PathItem,
  item: PathItem,
  renames: Renames,
  specification: Specification,
): PathItem {
  const gone = namesIn(item).filter((name) => !namesIn(restored).includes(name));
  // A catch-all has no name in the key, and may be declared under any.
  const isNameless = namesIn(restored).includes('*');
  const rename = (node: Node): Node => {
    const parameter = pathParameterAt(node, specification);
    if (!parameter || !gone.includes(parameter.name)) return node;
    const name = renames.get(parameter.name);
    if (name !== undefined) return tree.set(ownCopy(parameter), 'name', name);
    if (isNameless) return node;
    return specification.fail(node, {
      code: 'unplaced-edit',
      cause: `the path parameter ${parameter.name} has been declared under ${item.entry.key} by hand, and ${pathOf(restored)} has no place for it`,
      hint: 'take that edit back, run --undo, and make it there; or keep the document as it is with --strip',
    });
  };
  return model.withNode(restored, mapEveryParameter(restored.entry.value, specification, rename));
}

/** Gives a copy to each of these paths that refers to a shared parameter which has been renamed for other paths. */
export function keepingSharedNames(
  items: readonly PathItem[],
  before: Specification,
  after: Specification,
): Replacement[] {
  if (before === after) return [];
  return items.flatMap((item) => {
    const keep = (node: Node): Node => {
      const [was, now] = [pathParameterAt(node, before), pathParameterAt(node, after)];
      return was && now && was.name !== now.name && namesIn(item).includes(was.name) ? ownCopy(was) : node;
    };
    const kept = model.withNode(item, mapEveryParameter(item.entry.value, before, keep));
    return kept.entry.value === item.entry.value ? [] : { before: [item], after: [kept] };
  });
}

import { RECORDS, type Node, type Role, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { revise, unrevise } from '../way-back/revision';
import { mapEveryParameter } from '../parameters';

const NOTE = RECORDS.renamed.key;

/**
 * Renames a path item's path parameters from those of the template `from` to those of `to`, which has the same shape.
 */
export function renameParameters(
  pathItem: Node,
  from: string,
  to: string,
  specification: Specification,
  { keepsExpressions = false } = {},
): Node {
  if (from === to) return pathItem;
  const wanted = openapi.variablesOf(to);
  const names = new Map<string, string>();
  openapi.variablesOf(from).forEach(({ name, suffix }, index) => {
    const renamed = wanted[index]?.name ?? name;
    if (renamed !== name) names.set(name, renamed).set(name + suffix, renamed + suffix);
  });

  const rename = (node: Node): Node => {
    const { place, name } = openapi.parameterOf(node, specification);
    const renamed = place === 'path' ? names.get(name) : undefined;
    if (renamed === undefined) return node;
    const restored = unrevise(node, NOTE, specification);
    if (openapi.parameterOf(restored, specification).name === renamed) return restored;
    const edit = (parameter: Node): Node =>
      tree.set(parameter, 'name', tree.withText(tree.get(parameter, 'name') ?? parameter, renamed));
    // YAML needs quotes around a name such as `y`. Without a record, renaming it back would leave the quotes on.
    const written = tree.get(restored, 'name');
    const gainsQuotes =
      written &&
      tree.scalarSpelling(written) !== undefined &&
      !tree.scalarSpelling(tree.withText(written, renamed));
    return tree.has(restored, '$ref') || gainsQuotes
      ? revise(restored, NOTE, specification, edit)
      : edit(restored);
  };
  const declared = mapEveryParameter(pathItem, specification, rename);
  return keepsExpressions ? declared : renameInExpressions(declared, names, specification);
}

/** Renames path parameters where a path item's operations read them: in links, callbacks and gateway mappings. */
export function renameInExpressions(
  pathItem: Node,
  names: ReadonlyMap<string, string>,
  specification: Specification,
): Node {
  if (names.size === 0) return pathItem;
  return openapi.mapEveryOperation(pathItem, specification, (operation) =>
    openapi.mapExpressions(operation, {
      place: 'path',
      rename: (name) => names.get(name) ?? name,
      through: (node, role, change) => changeShared(node, role, change, names, specification),
    }),
  );
}

/**
 * Changes a link, response or callback. If it is a `$ref`, others may use its target, so the operation gets a changed
 * copy that records the `$ref`. The `$ref` returns when a later change makes the copy equal to its target again.
 */
function changeShared(
  node: Node,
  role: Role,
  change: (target: Node) => Node,
  names: ReadonlyMap<string, string>,
  specification: Specification,
): Node {
  if (!tree.has(node, '$ref')) {
    const changed = change(node);
    const shared = changed === node ? undefined : tree.dig(node, [NOTE, 'shared']);
    const isEqual =
      shared &&
      tree.sameData(tree.omit(changed, NOTE), tree.omit(targetOf(shared, role, specification), NOTE));
    return isEqual ? shared : changed;
  }
  const target = targetOf(node, role, specification);
  const changed = change(target);
  if (changed === target) return node;
  if (role === 'callbacks' && hasOperationId(target)) {
    const holder = tree.mapping({ callbacks: { node } });
    const [name = ''] = openapi
      .parametersReadBy(holder, 'path', specification)
      .filter((each) => names.has(each));
    specification.report('warning', node, {
      code: 'rename-not-followed',
      cause: `the callback ${tree.textAt(node, '$ref')} names the path parameter ${name}, which is now ${names.get(name) ?? name}, and a copy would repeat its operationId`,
      hint: 'write the callback in place, or give the parameter one name in all the keys of this path',
    });
    return node;
  }
  return tree.set(changed, NOTE, tree.short(tree.set(tree.get(changed, NOTE), 'shared', node)));
}

function targetOf(reference: Node, role: Role, specification: Specification): Node {
  const target = specification.leadsSomewhere(reference) ? specification.resolve(reference, role) : undefined;
  return openapi.referringToIdentified(target ?? reference, specification);
}

const hasOperationId = (callback: Node): boolean =>
  tree
    .fields(callback)
    .some(({ value }) => openapi.operationsOf(value).some((each) => tree.has(each.value, 'operationId')));

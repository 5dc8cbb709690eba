import {
  get,
  has,
  parameterOf,
  RECORDS,
  scalarSpelling,
  set,
  variablesOf,
  withText,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { revise, unrevise } from '../record/revision';
import { mapEveryParameter } from '../parameters';

const NOTE = RECORDS.renamed.key;

/** A path item that was written for one template, with its path parameters named as in another of the same shape. */
export function renameParameters(
  pathItem: Node,
  from: string,
  to: string,
  specification: Specification,
): Node {
  if (from === to) return pathItem;
  const wanted = variablesOf(to);
  const names = new Map<string, string>();
  variablesOf(from).forEach(({ name, suffix }, index) => {
    const renamed = wanted[index]?.name ?? name;
    if (renamed !== name) names.set(name, renamed).set(name + suffix, renamed + suffix);
  });

  const rename = (node: Node): Node => {
    const { place, name } = parameterOf(node, specification);
    const renamed = place === 'path' ? names.get(name) : undefined;
    if (renamed === undefined) return node;
    const restored = unrevise(node, NOTE, specification);
    if (parameterOf(restored, specification).name === renamed) return restored;
    const edit = (parameter: Node): Node =>
      set(parameter, 'name', withText(get(parameter, 'name') ?? parameter, renamed));
    // A name such as `y` needs quotes, which the way back would leave on the old one.
    const written = get(restored, 'name');
    const gainsQuotes =
      written && scalarSpelling(written) !== undefined && !scalarSpelling(withText(written, renamed));
    return has(restored, '$ref') || gainsQuotes
      ? revise(restored, NOTE, specification, edit)
      : edit(restored);
  };
  return mapEveryParameter(pathItem, specification, rename);
}

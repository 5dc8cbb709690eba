import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { OverloadNodes } from './spot';

/**
 * Whether a merged operation's `security` has exactly the alternatives of its overloads. One that has none of its own
 * inherits the document's, which may have been changed since the merge.
 */
export function unitesSecurity(
  merged: Node | undefined,
  own: OverloadNodes,
  { root }: Specification,
): boolean {
  const alternativesOf = (security: Node | undefined): Node[] => {
    const listed = tree.items(security ?? tree.get(root, 'security'));
    return listed.length > 0 ? listed : [tree.mapping({})];
  };
  const [actual, wanted] = [alternativesOf(merged), own.flatMap(alternativesOf)];
  const areAmong = (some: Node[], others: Node[]): boolean =>
    some.every((one) => others.some((other) => tree.sameData(one, other)));
  return areAmong(actual, wanted) && areAmong(wanted, actual);
}

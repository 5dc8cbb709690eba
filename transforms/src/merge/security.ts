import type { Node, Overload } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { listBriefly } from './markdown';
import type { Merger } from './merger';

/** The merged operation accepts the credentials of any overload. This file reports the overloads that this weakens. */

/** Whether credentials that satisfy the Security Requirement Object `held` also satisfy `needed`. */
const meets = (held: Node | undefined, needed: Node | undefined): boolean =>
  tree.fields(needed).every(({ key, value }) => {
    const scopes = tree.get(held, key);
    return scopes !== undefined && tree.textsOf(value).every((scope) => tree.textsOf(scopes).includes(scope));
  });

export function reportLooserSecurity({ overloads, specification, title }: Merger): void {
  if (!overloads.some(({ operation }) => tree.has(operation, 'security'))) return;
  const waysOf = ({ operation }: Overload): Node[] => {
    const listed = tree.items(tree.get(operation, 'security') ?? tree.get(specification.root, 'security'));
    return listed.length > 0 ? listed : [tree.mapping({})];
  };
  const all = tree.distinct(overloads.flatMap(waysOf), (way) => way);
  const looser = overloads.filter((overload) =>
    all.some((held) => !waysOf(overload).some((needed) => meets(held, needed))),
  );
  const [first] = looser;
  if (!first) return;
  specification.report('info', tree.field(first.operation, 'security') ?? first.operation, {
    code: 'widened',
    cause: `the security of ${title} is looser than that of ${listBriefly(looser.map(model.nameOf), 8)}: it takes what any of its overloads does`,
    hint: 'the server must check the credentials for each overload, since a validator no longer can',
  });
}

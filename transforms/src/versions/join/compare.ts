import { groupBy } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { subtypeIds, usesOf, type Uses } from '../uses';
import type { Input } from './inputs';
import { operationIdsIn, operationPartId, type JoinPart } from './parts';

/**
 * Finds the parts that mean the same in several inputs, by partition refinement. Parts of one id start in one set if
 * their own content is equal. Whenever a set splits, the sets that refer to it split the same way, until nothing
 * changes. What is then still together is equal at every depth, even with cycles. A reference is looked at again only
 * when its target splits.
 */

/** The parts of one id that mean the same, oldest first. An edition appears once in the joined document. */
export interface Edition<T extends JoinPart = JoinPart> {
  readonly parts: readonly T[];
  /** The part whose text the joined document uses. */
  readonly newest: T;
}

export interface Comparison {
  /** The editions of each id, oldest first. */
  readonly editions: ReadonlyMap<string, readonly Edition[]>;
  /** The ids that each part refers to. */
  readonly targets: ReadonlyMap<JoinPart, readonly string[]>;
}

const divide = <T>(list: readonly T[], keyOf: (member: T) => unknown): T[][] => [
  ...groupBy(list, keyOf).values(),
];

/** Groups parts by content. A part usually equals that of the previous version, so the latest group is tried first. */
function byContent(parts: readonly JoinPart[]): JoinPart[][] {
  const groups: JoinPart[][] = [];
  for (const part of parts)
    if (!groups.findLast(([other]) => tree.sameData(other?.content, part.content))?.push(part))
      groups.push([part]);
  return groups;
}

/**
 * Returns a function that lists what a part depends on without a `$ref`: its subtypes, and the targets of its links.
 */
function indirectTargets(input: Input, parts: readonly JoinPart[]): (part: JoinPart, uses: Uses) => string[] {
  const subtypes = subtypeIds(input.specification);
  let owners: Map<string, string> | undefined;
  const linked = ({ kind, text }: Uses['links'][number]): string | undefined => {
    owners ??= new Map(parts.flatMap((part) => operationIdsIn(part).map((id) => [id, part.id] as const)));
    if (kind === 'id') return owners.get(text);
    const { file, path = [] } = openapi.parseReference(text);
    return file === '' ? operationPartId(path.at(-1) ?? '', path[1] ?? '') : undefined;
  };
  return ({ id }, { links }) => [
    ...(subtypes.get(id) ?? []).toSorted(),
    ...links.flatMap((link) => linked(link) ?? []),
  ];
}

/** Groups the parts whose own content is equal, and lists the ids that each group depends on. */
function alikeParts(
  byInput: ReadonlyMap<Input, readonly JoinPart[]>,
): { parts: JoinPart[]; targets: string[] }[] {
  const indirect = new Map([...byInput].map(([input, parts]) => [input, indirectTargets(input, parts)]));
  return divide([...byInput.values()].flat(), ({ id }) => id)
    .flatMap(byContent)
    .flatMap((equal) => {
      const { content, role, input } = equal[0] as JoinPart;
      const uses = usesOf(content, role, input.specification);
      const further = (part: JoinPart): string[] => indirect.get(part.input)?.(part, uses) ?? [];
      return divide(equal, (part) => further(part).join('\n')).map((parts) => ({
        parts,
        targets: [...uses.components, ...further(parts[0] as JoinPart)],
      }));
    });
}

export function compare(byInput: ReadonlyMap<Input, readonly JoinPart[]>): Comparison {
  const alike = alikeParts(byInput);
  /** For each id and input, the set of parts that are still thought to be equal. */
  const together = new Map<string, Map<Input, JoinPart[]>>();
  const keepTogether = (parts: JoinPart[]): void => {
    for (const { id, input } of parts)
      together.set(id, (together.get(id) ?? new Map<Input, JoinPart[]>()).set(input, parts));
  };
  const companyOf = (id: string, input: Input): JoinPart[] | undefined => together.get(id)?.get(input);
  const dependants = new Map<string, JoinPart[][]>();
  for (const { parts, targets } of alike) {
    keepTogether(parts);
    for (const id of parts.length > 1 ? targets : [])
      if (!dependants.get(id)?.push(parts)) dependants.set(id, [parts]);
  }

  const divided = new Set(together.keys());
  for (const target of divided) {
    divided.delete(target);
    for (const parts of dependants.get(target) ?? []) {
      for (const company of new Set(parts.map(({ id, input }) => companyOf(id, input) ?? []))) {
        const pieces = divide(company, ({ input }) => companyOf(target, input));
        if (pieces.length === 1) continue;
        pieces.forEach(keepTogether);
        divided.add((company[0] as JoinPart).id);
      }
    }
  }

  const order = [...byInput.keys()];
  const editionsOf = (id: string): Edition[] =>
    [...new Set(order.map((input) => companyOf(id, input)))].flatMap((parts) =>
      parts ? { parts, newest: parts.at(-1) as JoinPart } : [],
    );
  return {
    editions: new Map([...together.keys()].map((id) => [id, editionsOf(id)])),
    targets: new Map(alike.flatMap(({ parts, targets }) => parts.map((part) => [part, targets] as const))),
  };
}

export const editionVersions = ({ parts }: Edition): string[] => parts.map(({ input }) => input.version);

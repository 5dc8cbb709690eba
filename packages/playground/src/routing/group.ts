import type { Inspection } from 'oas-xform';
import type { Arrival } from '../worker/operations';

export type Group = Inspection['groups'][number];
export type Overload = Group['overloads'][number];

export type MultiSegment = Inspection['multiSegment'][number];

/** One way through a group. It ends in several overloads where they are tied, with the winner first. */
export interface Branch {
  overloads: [Overload, ...Overload[]];
  /** Whether the document leaves it to chance which of them wins. */
  ambiguous: boolean;
}

export function branchesOf({ overloads, ties }: Group): Branch[] {
  return overloads.flatMap((overload, position): Branch[] => {
    const tie = ties.find((each) => each.overloads.includes(position));
    if (!tie) return [{ overloads: [overload], ambiguous: false }];
    const [winner, ...losers] = tie.overloads;
    if (winner !== position) return [];
    return [
      { overloads: [overload, ...losers.flatMap((at) => overloads[at] ?? [])], ambiguous: !tie.settled },
    ];
  });
}

export const nameOf = ({ method, path }: Group): string => `${method} ${path}`;

export const isAmbiguous = ({ ties }: Group): boolean => ties.some(({ settled }) => !settled);

/** The overload of this group that a request has reached. */
export function reachedIn(group: Group, arrival: Arrival | undefined): Overload | undefined {
  if (!arrival || (group.method !== arrival.method && group.method !== 'ANY')) return undefined;
  return group.overloads.find(({ operationId }) => operationId === arrival.match?.operationId);
}

/** What a group has become in another encoding. Its key may have changed, but not the ids of its overloads. */
export function counterpartOf(group: Group, groups: readonly Group[]): Group | undefined {
  const ids = new Set(group.overloads.map(({ operationId }) => operationId));
  const sharesOverload = ({ method, overloads }: Group): boolean =>
    method === group.method && overloads.some(({ operationId }) => ids.has(operationId));
  return groups.find(sharesOverload) ?? groups.find((each) => nameOf(each) === nameOf(group));
}

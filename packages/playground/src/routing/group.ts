import type { Inspection, Match, Matcher } from 'oas-xform';

export type Group = Inspection['groups'][number];
export type Overload = Group['overloads'][number];

export type MultiSegment = Inspection['multiSegment'][number];

/** Names the operation that a sample request is for. */
export type Wanted = Parameters<Matcher['sample']>[0];

/** What the matcher says of a request. */
export interface Arrival {
  method: string;
  match: Match | undefined;
  reasons: string[];
  rewritten: string | undefined;
}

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

export const nameOf = ({ method, path }: Pick<Group, 'method' | 'path'>): string => `${method} ${path}`;

export const isAmbiguous = ({ ties }: Group): boolean => ties.some(({ settled }) => !settled);

export const wantedOf = ({ method, path }: Group, { operationId, fragment }: Overload): Wanted => ({
  method,
  path,
  operationId,
  fragment,
});

const haveOneShape = (a: string, b: string): boolean =>
  a.replace(/\{[^}]*\}/g, '{}') === b.replace(/\{[^}]*\}/g, '{}');

/**
 * Returns the overload that a request has reached, with its group. The versions of an operation may share one
 * `operationId`, so among several the path decides, and then the selectors that the first reason names.
 */
export function reachedAmong(groups: readonly Group[], arrival: Arrival | undefined) {
  const { match, method, reasons: [reason] = [] } = arrival ?? {};
  if (!match) return undefined;
  const candidates = groups
    .filter((group) => group.method === method || group.method === 'ANY')
    .flatMap((group) =>
      group.overloads
        .filter(({ operationId }) => operationId === match.operationId)
        .map((overload) => ({
          group,
          overload,
          onPath: Number(haveOneShape(group.path, match.path)),
          named: overload.selectedBy.filter((words) => `${reason},`.includes(`${words},`)).length,
        })),
    );
  return candidates.sort((a, b) => b.onPath - a.onPath || b.named - a.named)[0];
}

/** What a group has become in another encoding. Its key may have changed, but not the ids of its overloads. */
export function counterpartOf(group: Group, groups: readonly Group[]): Group | undefined {
  const ids = new Set(group.overloads.map(({ operationId }) => operationId));
  const sharing = groups.filter(
    ({ method, overloads }) =>
      method === group.method && overloads.some(({ operationId }) => ids.has(operationId)),
  );
  return (
    sharing.find(({ path }) => haveOneShape(path, group.path)) ??
    sharing[0] ??
    groups.find((each) => nameOf(each) === nameOf(group))
  );
}

import { partition } from '../group-by';
import type { Overload } from '../model/overload';
import type { Specification } from '../openapi/specification';
import type { Entry, Node } from '../source/tree/node';
import type { RoutedGroup } from './groups';
import { setKey } from './set-key';
import { shareAVersion } from './joined-versions';
import { countedSelectors } from './runtime/precedence';
import type { Target } from './runtime/table';

/** Overloads that no request can tell apart. */
export interface Tie {
  /** Indices in the group: first the overload that gets the requests, then the others. */
  overloads: number[];
  /** Whether the document names the winner, by deprecating all the others. */
  settled: boolean;
}

const NAMED = 5;

function identityOf({
  servers,
  selectors,
  prefixes,
  pathSchemas,
  consumes,
  produces,
  expects,
}: Target): string {
  const sets = [servers, countedSelectors(selectors), expects].map(setKey);
  return JSON.stringify([sets, prefixes, pathSchemas, consumes, produces]);
}

/** Whether `winner` gets every request, because no optional parameter could make `loser` win. */
const shadows = (winner: Target, loser: Target): boolean =>
  (loser.deprecated && !winner.deprecated) ||
  (loser.extras ?? []).every((extra) =>
    winner.extras?.some((other) => other.in === extra.in && other.name === extra.name),
  );

/**
 * Returns the node to report an overload at. An operation that a reader generated has no position, so its key is used.
 */
export const nodeToReport = ({ operation, item }: Overload): Node | Entry =>
  operation.origin ? operation : item.entry;

function warn(
  [winner, ...losers]: RoutedGroup['members'],
  method: string,
  specification: Specification,
): void {
  if (!winner || !losers[0]) return;
  const names = losers.slice(0, NAMED).map(({ target }) => target.operationId);
  const more = losers.length > NAMED ? ` and ${losers.length - NAMED} more` : '';
  specification.report('warning', nodeToReport(losers[0].overload), {
    code: 'indistinguishable',
    cause: `no request can tell ${names.join(', ')}${more} from ${winner.target.operationId}, which gets them all (${method.replace('*', 'ANY')} ${winner.target.path})`,
    hint: 'give each a selector, such as a required parameter or body property with one allowed value, or deprecate all but one',
  });
}

/** Groups overloads that differ only in optional parameters: each reachable one, followed by those that it hides. */
function winnersWithLosers<T extends { target: Target }>(twins: readonly T[]): [T, ...T[]][] {
  const ranked = twins.toSorted((a, b) => Number(!b.target.deprecated) - Number(!a.target.deprecated));
  const sets: [T, ...T[]][] = [];
  for (const twin of ranked) {
    const set = sets.find(
      ([winner]) => shareAVersion(winner.target, twin.target) && shadows(winner.target, twin.target),
    );
    if (set) set.push(twin);
    else sets.push([twin]);
  }
  return sets;
}

/** Returns the ties of a group, and warns of each that is not settled. */
export function tiesIn({ method, members }: RoutedGroup, specification: Specification): Tie[] {
  const placed = members.map((member, position) => ({ ...member, position }));
  return partition(placed, ({ target }) => identityOf(target))
    .flatMap(winnersWithLosers)
    .filter((tied) => tied.length > 1)
    .map((tied) => {
      const settled = tied.filter(({ target }) => !target.deprecated).length === 1;
      if (!settled) warn(tied, method, specification);
      return { overloads: tied.map(({ position }) => position), settled };
    });
}

import type { Overload } from '../model/overload';
import type { Specification } from '../openapi/specification';
import type { Entry, Node } from '../source/node';
import type { RoutedGroup } from './build';
import { groupBy, setKey } from './grouping';
import type { Target } from './runtime/table';

/** Overloads that no request can tell apart. */
export interface Tie {
  /** Positions in the group: the overload that gets the requests, then the others. */
  overloads: number[];
  /** Whether the document names the winner, by deprecating all the others. */
  settled: boolean;
}

const NAMED = 5;

const identityOf = ({ servers, selectors, pathSchemas, consumes, produces, expects }: Target): string =>
  JSON.stringify([setKey(servers), setKey(selectors), pathSchemas, consumes, produces, setKey(expects)]);

/** Where an overload is in the text. An operation that a reader made has only its key. */
export const placeOf = ({ operation, item }: Overload): Node | Entry =>
  operation.origin ? operation : item.entry;

function warn(
  [winner, ...losers]: RoutedGroup['members'],
  method: string,
  specification: Specification,
): void {
  if (!winner || !losers[0]) return;
  const names = losers.slice(0, NAMED).map(({ target }) => target.operationId);
  const more = losers.length > NAMED ? ` and ${losers.length - NAMED} more` : '';
  specification.report('warning', placeOf(losers[0].overload), {
    code: 'indistinguishable',
    cause: `no request can tell ${names.join(', ')}${more} from ${winner.target.operationId}, which gets them all (${method.replace('*', 'ANY')} ${winner.target.path})`,
    hint: 'give each a selector, such as a required parameter or body property with one allowed value, or deprecate all but one',
  });
}

/** The ties of a group, with a warning for each that is not settled. */
export function tiesIn({ method, members }: RoutedGroup, specification: Specification): Tie[] {
  const placed = members.map((member, position) => ({ ...member, position }));
  return groupBy(placed, ({ target }) => identityOf(target))
    .filter((twins) => twins.length > 1)
    .map((twins) => {
      const current = twins.filter(({ target }) => !target.deprecated);
      const ranked = [...current, ...twins.filter(({ target }) => target.deprecated)];
      if (current.length !== 1) warn(ranked, method, specification);
      return { overloads: ranked.map(({ position }) => position), settled: current.length === 1 };
    });
}

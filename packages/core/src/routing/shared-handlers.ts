import { groupBy } from './grouping';
import type { RoutedDocument } from './routed-document';
import { placeOf, tiesIn } from './ties';

/** Warns wherever a router's handler would get the requests of another operation: a tie, or a repeated id. */
export function warnOfSharedHandlers({ groups, specification }: RoutedDocument): void {
  for (const group of groups) tiesIn(group, specification);
  const members = groups.flatMap(({ method, members }) => members.map((member) => ({ ...member, method })));
  for (const [first, ...others] of groupBy(members, ({ target }) => target.operationId)) {
    // One operation may have several templates, and be the path item of several keys by `$ref`.
    const other = others.find(({ overload }) => overload.operation !== first.overload.operation);
    if (!other) continue;
    const titles = [first, other].map(({ method, target }) => `${method.replace('*', 'ANY')} ${target.path}`);
    specification.report('warning', placeOf(other.overload), {
      code: 'repeated-operation-id',
      cause: `${titles.join(' and ')} are both named ${first.target.operationId}, so one handler gets the requests of both`,
      hint: 'give each operation an operationId of its own',
    });
  }
}

import { partition } from '../group-by';
import type { RoutedDocument } from './routed-document';
import { nodeToReport, tiesIn } from './ties';

/** Warns wherever a handler would get another operation's requests, because of a tie or a repeated id. */
export function warnOfSharedHandlers({ groups, specification }: RoutedDocument): void {
  for (const group of groups) tiesIn(group, specification);
  const members = groups.flatMap(({ method, members }) => members.map((member) => ({ ...member, method })));
  for (const [first, ...others] of partition(members, ({ target }) => target.operationId)) {
    // One operation may appear several times: with several templates, or under several keys through a `$ref`.
    const other = others.find(({ overload }) => overload.operation !== first.overload.operation);
    if (!other) continue;
    const titles = [first, other].map(({ method, target }) => `${method.replace('*', 'ANY')} ${target.path}`);
    specification.report('warning', nodeToReport(other.overload), {
      code: 'repeated-operation-id',
      cause: `${titles.join(' and ')} are both named ${first.target.operationId}, so one handler gets the requests of both`,
      hint: 'give each operation an operationId of its own',
    });
  }
}

import { groupBy } from '@oas-xform/core';
import { candidatesIn, candidatesOf, type SplitCandidate } from './candidates';
import { unknownName, whereOf, type SplitEntry } from './entries';
import { listed } from './explain';
import type { SplitOptions } from './orders';
import type { Splitting } from './split-operations';
import { placeOf } from './subject';

/** Explains the orders that found nothing to split. For a flag that is a note, and for an entry it is an error. */

/** Returns a phrase such as `--split-by union (POST /pets and 2 more)` for each criterion, or undefined if there is none. */
export function describeCandidates(candidates: Iterable<SplitCandidate>): string | undefined {
  const flags = [...groupBy([...candidates], ({ by }) => by)].map(([by, [{ method, path }, ...others]]) => {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return `--split-by ${by} (${method} ${path}${more})`;
  });
  return flags.length > 0 ? listed(flags) : undefined;
}

function refuse(entry: SplitEntry, { seen, specification }: Splitting): never {
  const found = seen.get(entry.operation);
  if (!found)
    return specification.fail(
      undefined,
      unknownName('operation', entry.operation, [...seen.keys()], 'splits'),
    );
  const { subject, group } = found;
  const criteria = candidatesOf(subject, group, 'every field').map(({ by }) => by);
  return specification.fail(placeOf(subject), {
    code: 'bad-split',
    cause: `${whereOf(entry)}: the operation has no such ${entry.by.includes('.') ? 'field with several values' : 'choice'}`,
    hint:
      criteria.length > 0
        ? `use one of ${criteria.join(', ')}`
        : 'it has no union, no second media type and no enum or boolean field',
  });
}

export function explainUnmet(splitting: Splitting, { skipsSplit }: SplitOptions): void {
  const { orders, met, seen, context } = splitting;
  const unmet = orders.filter((order) => !met.has(order));
  for (const entry of unmet.flatMap((order) => order.entry ?? [])) {
    if (skipsSplit && !seen.has(entry.operation)) skipsSplit(entry);
    else refuse(entry, splitting);
  }
  const flags = unmet.flatMap(({ entry, criterion }) => (entry ? [] : criterion.text));
  if (flags.length > 0) {
    const others = describeCandidates(candidatesIn(splitting.result, context.selects));
    splitting.specification.report('info', undefined, {
      code: 'nothing-to-convert',
      cause: `nothing to split by ${flags.join(' or ')}`,
      hint: others
        ? `try ${others}`
        : 'no operation is left with a union, several media types, or a field that would pair a response',
    });
  }
}

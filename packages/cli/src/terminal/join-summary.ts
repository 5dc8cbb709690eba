import { groupBy } from '@oas-xform/core';
import type { JoinResult } from '@oas-xform/transforms';
import { printable } from './diagnostics';
import { counted } from './summary';

const MOST_LINES = 8;

/** A heading with its first few lines, or nothing if there are none. */
function section(heading: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more =
    lines.length > MOST_LINES ? [`… and ${lines.length - MOST_LINES} more; --report json has all`] : [];
  return [heading, ...[...lines.slice(0, MOST_LINES), ...more].map((line) => `  ${line}`)];
}

/** What to tell a person after a join. `isSelected` says that `--by` was given. */
export function joinSummaryOf(
  { versions, shared, overloaded, renamed }: JoinResult,
  isSelected: boolean,
): string[] {
  const ambiguous = overloaded.filter((group) => group.ambiguous);
  const inProse = overloaded.filter(({ differsOnlyIn }) => differsOnlyIn.length > 0);
  const byFields = [...groupBy(inProse, ({ differsOnlyIn }) => differsOnlyIn.join(', '))];
  return [
    `joined ${versions.join(', ')}`,
    `shared: ${counted(shared.operations, 'operation')} and ${counted(shared.components, 'component')}`,
    ...section(
      `became overloads: ${counted(overloaded.length, 'operation')}`,
      overloaded.map(
        ({ method, path, overloads }) =>
          `${method} ${path}: ${overloads.map((each) => each.join(', ')).join(' | ')}`,
      ),
    ),
    ...section(
      `differ only in text, and --ignore-field NAME would share them: ${counted(inProse.length, 'operation')}`,
      byFields
        .sort(([, a], [, b]) => b.length - a.length)
        .map(([fields, groups]) => `${fields}: ${counted(groups.length, 'operation')}`),
    ),
    ...section(
      `renamed: ${renamed.length}`,
      renamed.map(
        ({ section, from, to, versions }) => `${section}/${from} of ${versions.join(', ')} is ${to}`,
      ),
    ),
    ...section(
      `no request can tell the overloads apart${isSelected ? '' : ' without --by query.NAME or --by header.NAME'}: ${counted(ambiguous.length, 'operation')}`,
      ambiguous.map(({ method, path }) => `${method} ${path}`),
    ),
  ].map(printable);
}

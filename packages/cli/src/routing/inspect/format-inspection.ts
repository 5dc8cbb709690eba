// What `inspect` prints for a person.
import { groupBy, type routing } from '@oas-xform/core';
import { counted } from '../../terminal/summary';
import type { DocumentInspection } from '../library';

type InspectedOverload = routing.InspectedOverload;

/** A larger group shows its first overloads and its ties, and sums up the rest. */
const FULL_GROUP = 12;
const SAMPLE = 5;
const WIDTH = 100;

/** As many items as fit the width, but at least one, and the number of the others. */
function listed(items: readonly string[], width: number): string {
  let length = 0;
  const fitting = items.filter((item, index) => (length += item.length + 2) <= width || index === 0);
  const text = fitting.join(', ');
  const more = fitting.length < items.length ? ` and ${items.length - fitting.length} more` : '';
  return (text.length > width ? `${text.slice(0, width - 1)}…` : text) + more;
}

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows.map((row) => `  ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')}`.trimEnd());
}

function whatSelects({ selectedBy, tieBreakers, fragment }: InspectedOverload): string {
  const selection = listed(selectedBy, WIDTH) || (fragment === null ? 'default' : 'no selector');
  return tieBreakers.length > 0
    ? `${selection}; preferred with ${listed(tieBreakers, WIDTH / 2)}`
    : selection;
}

/** `query Action` for hundreds of its values; `query acl, cors` for a flag each. */
function summary(overloads: readonly InspectedOverload[]): string {
  const names = new Map<string, Set<string>>();
  for (const selector of overloads.flatMap(({ selectors }) => selectors))
    names.set(selector.in, (names.get(selector.in) ?? new Set<string>()).add(selector.name));
  const places = [...names].map(([place, each]) => `${place} ${listed([...each], WIDTH / 2)}`);
  return `… and ${overloads.length} more${places.length > 0 ? `, by ${places.join('; ')}` : ''}`;
}

function groupLines({ method, path, encoding, overloads, ties }: routing.InspectedGroup): string[] {
  const notes = new Map<InspectedOverload | undefined, string>();
  for (const {
    overloads: [winner, ...losers],
    settled,
  } of ties) {
    const name = overloads[winner ?? 0]?.operationId;
    for (const loser of losers)
      notes.set(overloads[loser], settled ? `(deprecated twin of ${name})` : `! same as ${name}`);
  }
  const isShown = (overload: InspectedOverload, index: number): boolean =>
    overloads.length <= FULL_GROUP || index < SAMPLE || (notes.has(overload) && notes.size <= FULL_GROUP);
  const hidden = overloads.filter((overload, index) => !isShown(overload, index));
  const rows = overloads
    .filter(isShown)
    .map((overload) => [
      overload.operationId,
      whatSelects(overload) + (notes.has(overload) ? `  ${notes.get(overload)}` : ''),
    ]);
  return [
    `${method} ${path}  [${encoding ?? 'equivalent paths'}, ${counted(overloads.length, 'overload')}]`,
    ...columns(rows),
    ...(hidden.length > 0 ? [`  ${summary(hidden)}`] : []),
  ];
}

/** Returns a section for each flag that would split something. */
const splitSections = (splittable: DocumentInspection['splittable']): string[][] =>
  [...groupBy(splittable, ({ by }) => by)].map(([by, all]) => {
    const shown = all.length > FULL_GROUP ? all.slice(0, SAMPLE) : all;
    const flag = /^[\w.-]+$/.test(by) ? by : `'${by}'`;
    return [
      `Could be split with --split-by ${flag}`,
      ...columns(
        shown.map(({ method, path, overloads }) => [`${method} ${path}`, listed(overloads, WIDTH / 2)]),
      ),
      ...(shown === all ? [] : [`  … and ${all.length - SAMPLE} more`]),
    ];
  });

/** The lines for one document. */
export function formatInspection(
  name: string,
  { operations, groups, multiSegment, versions, splittable }: DocumentInspection,
): string[] {
  const overloads = groups.reduce((sum, group) => sum + group.overloads.length, 0);
  const totals = [
    counted(operations, 'operation'),
    groups.length > 0
      ? `${counted(overloads, 'overload')} in ${counted(groups.length, 'group')}`
      : 'no overloads',
    ...(multiSegment.length > 0 ? [counted(multiSegment.length, 'multi-segment parameter')] : []),
  ];
  const parameters = multiSegment.map(({ path, name, takes, encoding }) => [
    path,
    `${name} = ${takes}`,
    `[${encoding}]`,
  ]);
  const sections = [
    ...groups.map(groupLines),
    ...(parameters.length > 0 ? [['Multi-segment parameters', ...columns(parameters)]] : []),
    ...splitSections(splittable),
  ];
  return [
    `${name}: ${totals.join(', ')}`,
    ...(versions.length > 0 ? [`versions: ${versions.join(', ')}`] : []),
    ...sections.flatMap((lines) => ['', ...lines]),
  ];
}

// What a conversion did, in words.
import type { GroupChange } from 'oas-xform';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const distinct = (names: readonly string[]): string[] => [...new Set(names)];

/** As in `1 group from greedy to expanded; 2 groups from fragment, query to discriminator`. */
export function summaryOf(groups: readonly GroupChange[]): string {
  const steps = distinct(groups.map(({ to }) => to)).map((target) => {
    const written = groups.filter(({ to }) => to === target);
    const from = distinct(written.map((group) => group.from)).join(', ');
    return `${counted(written.length, 'group')} from ${from} to ${target}`;
  });
  const renamed = groups.flatMap((group) => group.renamed ?? []).length;
  return [...steps, ...(renamed > 0 ? [`${counted(renamed, 'path parameter')} renamed`] : [])].join('; ');
}

/** A decision that generated code and its callers depend on. */
export interface Decision {
  kind: 'renamed' | 'paired';
  operation: string;
  words: string;
}

export const decisionsIn = (groups: readonly GroupChange[]): Decision[] =>
  groups.flatMap(({ method, path, renamed = [], splits = [] }) => {
    const decision = (kind: Decision['kind'], words: string) => ({
      kind,
      operation: `${method} ${path}`,
      words,
    });
    return [
      ...renamed.map(({ from, to }) => decision('renamed', `the path parameter ${from} is now ${to}`)),
      ...splits
        .flatMap(({ pairs }) => pairs)
        .map(({ overload, responses, evidence }) =>
          decision('paired', `${overload} answers with ${responses.join(', ')} (${evidence})`),
        ),
    ];
  });

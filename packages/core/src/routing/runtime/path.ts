import { matchesPattern } from './pattern';
import type { Template } from './table';

/**
 * Normalizes a path (RFC 3986, section 6.2.2). Only `%` and the delimiters stay escaped, so `%2F` is data and never a
 * separator. Returns undefined if an escape is malformed.
 */
export function normalizePath(path: string): string | undefined {
  if (!path.includes('%')) return path;
  try {
    return decodeURI(
      path.replace(/%[\da-f]{2}/gi, (escape) => (escape === '%25' ? '%2525' : escape.toUpperCase())),
    );
  } catch {
    return undefined;
  }
}

/** Decodes a part of a normalized path, in which every escape is known to be well formed. */
export const decodePathText = (text: string): string =>
  text.includes('%') ? decodeURIComponent(text) : text;

/** Literal text, or a wildcard. */
export interface PathStep {
  readonly text: string;
  readonly wild: boolean;
  /** The index in the template of the piece that it comes from. */
  readonly piece: number;
}

export const stepsOf = (template: Template): PathStep[] =>
  template.flatMap((each, piece) =>
    typeof each === 'string'
      ? [{ text: each, wild: false, piece }]
      : (each.takes.match(/\*\*?|[^*]+/g) ?? []).map((text) => ({ text, wild: text.startsWith('*'), piece })),
  );

/** Returns a template as text, with `*` and `**` for its wildcards. */
export const templateText = (steps: readonly PathStep[]): string => steps.map(({ text }) => text).join('');

/**
 * Matches a normalized path against a template, and returns the text of each slot, still encoded. An earlier slot takes
 * as much as it can. There is no backtracking: a pass from the right first finds where each step may start.
 */
export function matchPath(
  template: Template,
  steps: readonly PathStep[],
  path: string,
): string[] | undefined {
  const allows = ({ text }: PathStep, at: number): boolean => text === '**' || path[at] !== '/';
  const splitsEscape = (at: number): boolean => path[at - 1] === '%' || path[at - 2] === '%';
  const width = path.length + 1;
  const starts = new Uint8Array((steps.length + 1) * width);
  const canStart = (index: number, at: number): boolean => starts[index * width + at] === 1;
  const canEnd = (index: number, at: number): boolean => canStart(index + 1, at) && !splitsEscape(at);

  starts[starts.length - 1] = 1;
  for (let index = steps.length - 1, step; (step = steps[index]); index--) {
    for (let at = path.length - 1; at >= 0; at--) {
      const fits = step.wild
        ? allows(step, at) && (canEnd(index, at + 1) || canStart(index, at + 1))
        : path.startsWith(step.text, at) && canEnd(index, at + step.text.length);
      if (fits) starts[index * width + at] = 1;
    }
  }
  if (!canStart(0, 0)) return undefined;

  const taken = template.map(() => '');
  let at = 0;
  steps.forEach((step, index) => {
    let end = at + (step.wild ? 1 : step.text.length);
    while (step.wild && canStart(index, end)) end++;
    taken[step.piece] += path.slice(at, end);
    at = end;
  });

  const values: string[] = [];
  const valid = template.every((slot, piece) => {
    if (typeof slot === 'string') return true;
    const value = taken[piece] ?? '';
    values.push(value);
    if (slot.takes !== '*' && hasDotDotSegment(value)) return false;
    return slot.pattern === undefined || matchesPattern(slot.pattern, decodePathText(value));
  });
  return valid ? values : undefined;
}

/** Whether a part of a normalized path has a `..` segment once decoded. A backslash counts as a separator, as it does on Windows. */
export const hasDotDotSegment = (text: string): boolean =>
  text.includes('..') && decodePathText(text).split(/[/\\]/).includes('..');

import { narrowness, satisfies } from './constraint';
import { acceptScore, contentTypeScore } from './media-type';
import { valueIn, type ParsedRequest } from './request';
import type { Target } from './table';

/** Scores an overload whose selectors the request meets. The highest goes on; zero rules it out. */
type Rule = (target: Target, request: ParsedRequest, pathValues: readonly string[]) => number;

const ANY_TYPE = ['*/*'];

/** In the order in which they are applied, until one overload is left. */
const RULES = {
  selectors: ({ selectors = [] }) => 1 + selectors.length,

  values: ({ selectors = [] }) => 1 + selectors.filter(({ value }) => value !== undefined).length,

  path: ({ pathSchemas = [] }, _, pathValues) =>
    pathSchemas.every((schema, index) => satisfies(pathValues[index], schema))
      ? pathSchemas.reduce((sum, schema) => sum + narrowness(schema), 1)
      : 0,

  contentType: ({ consumes = ANY_TYPE }, { header }) =>
    header.get('content-type') ? contentTypeScore(consumes, String(header.get('content-type'))) : 1,

  accept: ({ produces = ANY_TYPE }, { header }) =>
    header.get('accept') ? acceptScore(produces, String(header.get('accept'))) : 1,

  // Never zero: to turn down an invalid request is the handler's business.
  schemas: ({ expects = [] }, request) => {
    const readable = expects.filter((field) => request[field.in]);
    const sent = readable.filter((field) => !field.optional || valueIn(request, field) !== undefined);
    const valid = sent.every((field) => {
      const value = valueIn(request, field);
      return value !== undefined && satisfies(value, field);
    });
    return valid ? 2 + sent.length : 1;
  },

  deprecated: ({ deprecated }) => (deprecated ? 1 : 2),
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES | 'order';

/** An overload that met its selectors, and the rule by which it lost. */
export interface Loss {
  readonly target: Target;
  readonly rule: RuleName;
}

export function choose(
  candidates: readonly Target[],
  request: ParsedRequest,
  pathValues: readonly string[],
): { winner: Target | undefined; losses: Loss[] } {
  const losses: Loss[] = [];
  let left = candidates;
  for (const [rule, score] of Object.entries(RULES) as [RuleName, Rule][]) {
    if (left.length < 2) break;
    const scores = left.map((target) => score(target, request, pathValues));
    const best = scores.reduce((a, b) => Math.max(a, b));
    left = left.filter((target, index) => {
      const stays = best > 0 && scores[index] === best;
      if (!stays) losses.push({ target, rule });
      return stays;
    });
  }
  for (const target of left.slice(1)) losses.push({ target, rule: 'order' });
  return { winner: left[0], losses };
}

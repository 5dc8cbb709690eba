import { narrowness, satisfies } from './constraint';
import { acceptScore, contentTypeScore } from './media-type';
import { hasPrefix, parameterValue } from './path-parameters';
import type { ParsedRequest } from './request';
import type { Expectation, Requirement, Target } from './table';

/**
 * Scores an overload whose selectors the request meets. Those with the highest score go on to the next rule, and zero
 * rules one out. An overload with no score is not affected by the rule, and goes on too.
 */
type Rule = (target: Target, request: ParsedRequest, slots: readonly string[]) => number | undefined;

/** Returns the selectors that count towards making an overload more specific. */
export const countedSelectors = (selectors: readonly Requirement[] = []): Requirement[] =>
  selectors.filter(({ isVersion }) => !isVersion);

const ANY_TYPE = ['*/*'];

function wanted(types: readonly string[], request: ParsedRequest): number {
  const header = request.header('accept');
  return header && /[^\s,]/.test(header) ? acceptScore(types, header) : 1;
}

function contradicts(request: ParsedRequest, field: Expectation): boolean {
  const value = request.value(field);
  return value !== undefined && !satisfies(value, field);
}

/** The rules are applied in this order, until one overload is left. */
const RULES = {
  selectors: ({ selectors }) => 1 + countedSelectors(selectors).length,

  values: ({ selectors }) =>
    1 + countedSelectors(selectors).filter(({ value, negated }) => value !== undefined && !negated).length,

  // A parameter sent with its style's prefix beats one that has no style, which beats one sent without its prefix.
  style: ({ prefixes }, _, slots) =>
    slots.reduce((sum, text, at) => {
      const prefix = prefixes?.[at];
      return sum + (prefix ? 2 * Number(hasPrefix(text, prefix)) : 1);
    }, 1),

  path: ({ pathSchemas = [], prefixes }, _, slots) =>
    pathSchemas.every((schema, at) => satisfies(parameterValue(slots[at] ?? '', prefixes?.[at]), schema))
      ? pathSchemas.reduce((sum, schema) => sum + narrowness(schema), 1)
      : 0,

  contentType: ({ consumes = ANY_TYPE }, request) => {
    const header = request.header('content-type');
    return header ? contentTypeScore(consumes, header) : 1;
  },

  // This comes before `accept`: the body says what to do, while many clients send the same `Accept` every time.
  tag: ({ expects = [] }, request) =>
    expects.some((field) => field.isTag && contradicts(request, field)) ? 1 : 2,

  // A response without a body suits every `Accept`.
  accept: ({ produces }, request) => produces && wanted(produces, request),

  // This never scores zero, since rejecting an invalid request is the handler's job.
  schemas: ({ expects = [] }, request) => {
    const readable = expects.filter((field) => request.canRead(field));
    const sent = readable.filter((field) => !field.optional || request.value(field) !== undefined);
    const invalid = sent.filter((field) => {
      const value = request.value(field);
      return value === undefined || !satisfies(value, field);
    });
    if (invalid.length === 0) return 4 + sent.length;
    // A value outside an `enum`, such as another version, counts most against an overload, and then a missing field.
    const present = invalid.filter((field) => request.value(field) !== undefined);
    if (present.some((field) => field.enum)) return 1;
    return present.length < invalid.length ? 2 : 3;
  },

  // If the fields leave a choice, a response type that the client asks for beats a response without a body.
  response: ({ produces = ANY_TYPE }, request) => 1 + wanted(produces, request),

  deprecated: ({ deprecated }) => (deprecated ? 1 : 2),

  // This comes after `deprecated`: S3 declares `Content-MD5` only on a deprecated overload, but clients always send it.
  extras: ({ extras = [] }, request) =>
    1 + extras.filter((field) => request.value(field) !== undefined).length,
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES | 'order';

/** An overload that met its selectors, and the rule by which it lost. */
export interface Loss {
  readonly target: Target;
  readonly rule: RuleName;
}

const ORDERED_RULES = Object.entries(RULES) as [RuleName, Rule][];

/** Picks the winner among the candidates. `slots` has the text that each slot of the template matched. */
export function choose(
  candidates: readonly Target[],
  request: ParsedRequest,
  slots: readonly string[],
): { winner: Target | undefined; losses: Loss[] } {
  const losses: Loss[] = [];
  if (candidates.length < 2) return { winner: candidates[0], losses };
  let left = candidates;
  for (const [rule, score] of ORDERED_RULES) {
    if (left.length < 2) break;
    const scores = left.map((target) => score(target, request, slots));
    const best = scores.reduce<number>((a, b) => Math.max(a, b ?? 0), 0);
    left = left.filter((target, index) => {
      const stays = scores[index] === undefined || (best > 0 && scores[index] === best);
      if (!stays) losses.push({ target, rule });
      return stays;
    });
  }
  for (const target of left.slice(1)) losses.push({ target, rule: 'order' });
  return { winner: left[0], losses };
}

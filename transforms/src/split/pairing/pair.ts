import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { formatsOf } from '../cases/by-media-type';
import type { Division } from '../cases/case';
import { exampleNamesOf } from '../content/request';
import { withAnswers, type Answer } from './answers';
import { byMediaType, bySchema, type Evidence } from './evidence';

/** Gives each case the success responses that evidence pairs it with. */

export interface Paired {
  readonly operation: Node;
  /** The answers that are its own. The list is empty for a case that pairs with none, and so keeps them all. */
  readonly answers: readonly Answer[];
  readonly evidence: readonly string[];
  /** Whether it has lost an answer to another case. */
  readonly isNarrowed: boolean;
}

export interface Pairing {
  readonly cases: readonly Paired[];
  /** The answers that pair with no case, and so stay in all. */
  readonly unpaired: readonly Answer[];
}

/** Whether the successes differ in their schema or their format, so that there is anything to pair. */
export function offersChoice(answers: readonly Answer[]): boolean {
  const bodies = answers.flatMap(({ mediaType, schema }) =>
    mediaType === undefined ? [] : { mediaType, schema },
  );
  return tree.distinct(bodies, ({ schema }) => schema).length > 1 || formatsOf(bodies).length > 1;
}

interface Claim {
  readonly answers: readonly Answer[];
  readonly evidence: string;
}

/** Evidence that gives every case the same answers says nothing. */
const tellsApart = ({ pairs: [first = [], ...others] }: Evidence): boolean =>
  others.some(
    (answers) => answers.length !== first.length || answers.some((answer) => !first.includes(answer)),
  );

/** Returns what the strongest evidence gives a case. Evidence that gives it every answer says nothing. */
function claimOf(all: readonly Evidence[], index: number, count: number): Claim | undefined {
  const found = all.find(({ pairs }) => pairs[index]?.length && pairs[index].length < count);
  return found && { answers: found.pairs[index] ?? [], evidence: found.name };
}

/** A name such as `example1` says only where an example stands in its list. */
const NUMBERED = /^(?:default|(?:example|sample)?[-_ ]?\d*)$/i;

/** Returns for each case the names of the request examples that no other case has kept. */
function ownExamples({ cases, valueCount }: Division, specification: Specification): string[][] {
  // A field's default overload that takes unlisted values or absence can get any response.
  const kept = cases.map(({ operation }) => exampleNamesOf(operation, specification));
  return kept.map((names, index) =>
    valueCount !== undefined && cases[index]?.values.length === 0
      ? []
      : names.filter(
          (name) => !NUMBERED.test(name) && kept.every((other) => other === names || !other.includes(name)),
        ),
  );
}

/**
 * A case is narrowed twice: to its media types, and to its schemas. Each time it loses only what another case has
 * claimed. `configured` has the answers that an entry of `splits` names, which win over all evidence.
 */
export function pair(
  division: Division,
  answers: readonly Answer[],
  configured: readonly (readonly Answer[])[],
  specification: Specification,
): Pairing {
  const { cases } = division;
  const examples = ownExamples(division, specification);
  const media = byMediaType(division, answers);
  const bodies = answers.filter(({ mediaType }) => mediaType !== undefined);
  const rounds = [
    media ? [media] : [],
    bySchema(division, examples, answers, specification).filter(tellsApart),
  ].map((evidence) =>
    cases.map((_, index): Claim | undefined => {
      const named = configured[index] ?? [];
      return named.length > 0
        ? { answers: named, evidence: 'the configuration' }
        : claimOf(evidence, index, bodies.length);
    }),
  );
  const claimed = rounds.map((claims) => new Set(claims.flatMap((claim) => claim?.answers ?? [])));
  const paired = cases.map(({ operation }, index): Paired => {
    let [kept, own] = [answers, [] as readonly Answer[]];
    const evidence = new Set<string>();
    rounds.forEach((claims, round) => {
      const claim = claims[index];
      const left = claim?.answers.filter((answer) => kept.includes(answer)) ?? [];
      if (!claim || left.length === 0) return;
      const narrowed = kept.filter((answer) => left.includes(answer) || !claimed[round]?.has(answer));
      if (evidence.size > 0 && narrowed.length === kept.length) return;
      [kept, own] = [narrowed, left];
      evidence.add(claim.evidence);
    });
    const foreign = examples[index]?.length ? examples.filter((_, at) => at !== index).flat() : [];
    return {
      operation: withAnswers(operation, answers, kept, foreign, specification),
      answers: own,
      evidence: [...evidence],
      isNarrowed: kept.length < answers.length,
    };
  });
  return { cases: paired, unpaired: bodies.filter((answer) => !claimed.some((set) => set.has(answer))) };
}

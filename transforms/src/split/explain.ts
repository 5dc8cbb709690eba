import type { SplitReport } from '@oas-xform/core';
import { isNull } from '../infer/union';
import { bodiesOf } from './content/request';
import type { Answer } from './pairing/answers';
import type { Pairing } from './pairing/pair';
import { idOf, placeOf, titleOf, type Subject } from './subject';

/** What a run says of one split. Pairing narrows what the document says, so every pair is reported with its evidence. */

const MOST_NAMED = 5;

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** Names some answers. A union of which they have every member goes by its media type. */
function labelsOf(answers: readonly Answer[]): string[] {
  const isWhole = ({ alternatives }: Answer): boolean =>
    alternatives?.members.every(
      (member) => isNull(member) || answers.some(({ schema }) => schema === member),
    ) ?? false;
  return [...new Set(answers.map((answer) => (isWhole(answer) ? answer.place : answer.label)))];
}

/** `ids` are those of the overloads. `pairing` is undefined where the responses left nothing to choose. */
export function explainPairing(
  subject: Subject,
  by: string,
  ids: readonly string[],
  pairing: Pairing | undefined,
): SplitReport {
  const cases = (pairing?.cases ?? []).map((paired, index) => ({ ...paired, overload: ids[index] ?? '' }));
  const pairs = cases
    .filter(({ answers }) => answers.length > 0)
    .map(({ overload, answers, evidence }) => ({
      overload,
      responses: labelsOf(answers),
      evidence: evidence.join(', and '),
    }));
  const unpairedOverloads = cases
    .filter(({ answers }) => answers.length === 0)
    .map(({ overload }) => overload);
  const unpairedResponses = [...new Set(pairing?.unpaired.map(({ label }) => label))];
  const remarks =
    pairs.length === 0
      ? [`nothing shows which overload gets which of ${listed(unpairedResponses)}, so each keeps them all`]
      : [
          unpairedResponses.length > 0
            ? `every overload keeps ${listed(unpairedResponses)}, which nothing pairs with one`
            : [],
          unpairedOverloads.length > 0
            ? `nothing pairs ${listed(unpairedOverloads)} with a response, so all of them stay there`
            : [],
        ].flat();
  if (pairing && remarks.length > 0) {
    subject.specification.report('info', placeOf(subject), {
      code: 'unpaired',
      cause: `${titleOf(subject)}, split by ${by}: ${remarks.join('; ')}`,
      hint: 'if you know, name the response of each overload under splits in the configuration',
    });
  }
  return { by, pairs, unpairedOverloads, unpairedResponses };
}

export function warnOfLookalikes(subject: Subject, ids: readonly string[]): void {
  subject.specification.report('warning', placeOf(subject), {
    code: 'indistinguishable',
    cause: `neither a tag nor a required property tells ${listed(ids)} apart (${titleOf(subject)})`,
    hint: 'a client can call each, but match and a router may send a request to the wrong one; give each member a required property of its own',
  });
}

/** Authors often forget `required: true`, and would wonder why their function has lost its body. */
export function noteBodilessDefault(whole: Subject, first: Subject): void {
  if (bodiesOf(whole).length === 0 || bodiesOf(first).length > 0) return;
  whole.specification.report('info', placeOf(whole), {
    code: 'optional-body',
    cause: `the body of ${titleOf(whole)} is optional, so ${idOf(first)} is left for the requests that have none`,
    hint: 'if every request has one, give the body required: true before you split',
  });
}

import type { Context, Position, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { fieldsOf } from './cases/by-field';
import { hasTooManyValues, type Division } from './cases/case';
import { fieldCriterion, KEYWORD_CRITERIA, type Criterion } from './cases/criterion';
import { isWrittenApart } from './names';
import { answersOf } from './pairing/answers';
import { offersChoice, pair } from './pairing/pair';
import { idOf, placeOf, subjectsOf, unlessBroken, type Subject } from './subject';

/** Finds what could be split, for `inspect` and for the notes that name `--split-by`. */

export interface SplitCandidate extends Position {
  /** The HTTP method, in upper case. */
  method: string;
  path: string;
  /** The name for `operation` in an entry of `splits`. It is the method and path if there is no `operationId`. */
  operationId: string;
  /** The value for `--split-by`. */
  by: string;
  /** The value, media type or member name of each overload, as an entry of `splits` would name it. */
  overloads: string[];
}

/** Any `enum` could be split, but only one that would pair a response is worth offering. */
type Fields = 'pairing fields' | 'every field';

function fieldDivisions(subject: Subject, wanted: Fields): [Criterion, Division | undefined][] {
  const { operation, specification } = subject;
  const answers = answersOf(operation, specification);
  if (wanted === 'pairing fields' && !offersChoice(answers)) return [];
  const pairs = (division: Division | undefined): boolean =>
    division !== undefined &&
    !hasTooManyValues(division) &&
    pair(division, answers, [], specification).cases.some(({ isNarrowed }) => isNarrowed);
  return fieldsOf(subject)
    .map(fieldCriterion)
    .map((criterion): [Criterion, Division | undefined] => [criterion, criterion.divide(subject)])
    .filter(([, division]) => wanted === 'every field' || pairs(division));
}

/** Returns the ways to split one operation. `group` has all the operations of its family. */
export function candidatesOf(subject: Subject, group: readonly Subject[], fields: Fields): SplitCandidate[] {
  const divisions = [
    ...(unlessBroken(() => fieldDivisions(subject, fields)) ?? []),
    ...KEYWORD_CRITERIA.map((each) => [each, unlessBroken(() => each.divide(subject))] as const),
  ];
  return divisions.flatMap(([{ text }, division]) =>
    !division || subject.criteria.includes(text) || isWrittenApart(subject, division, group)
      ? []
      : {
          method: subject.method.toUpperCase(),
          path: subject.path,
          operationId: idOf(subject),
          by: text,
          overloads: division.cases.flatMap(({ aliases }) => aliases[0] ?? []),
          ...subject.specification.positionOf(placeOf(subject)),
        },
  );
}

/** Searches a document whose overloads are in the common form. It goes only as far as the caller reads. */
export function* candidatesIn(
  document: Specification,
  selects: Context['selects'] = () => true,
): Generator<SplitCandidate> {
  const specification = document.aside();
  for (const { items } of model.familiesOf(specification)) {
    const selected = items.flatMap(({ entry }) =>
      openapi.operationsOf(entry.value).filter(({ key }) => selects(entry.key, key)),
    );
    const group = (selected.length > 0 && unlessBroken(() => subjectsOf(items, specification))) || [];
    for (const subject of group)
      if (selected.some(({ value }) => value === subject.operation))
        yield* candidatesOf(subject, group, 'pairing fields');
  }
}

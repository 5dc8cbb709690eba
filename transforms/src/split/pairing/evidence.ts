import type { Specification } from '@oas-xform/core';
import type { Case, Division } from '../cases/case';
import { mediaTypesFor } from '../content/media-types';
import { listedValues, type SchemaNames } from '../content/members';
import type { Answer } from './answers';
import { sharedWords, stemsOf } from './stems';

/** The kinds of evidence that an answer belongs to a case. The position of a member is never one. */

export interface Evidence {
  /** The summary prints this after "paired by". */
  readonly name: string;
  /** The answers of each case. */
  readonly pairs: readonly (readonly Answer[])[];
}

export function byMediaType({ cases, field }: Division, answers: readonly Answer[]): Evidence | undefined {
  const values = cases.flatMap((each) => each.values);
  const offered = [...new Set(answers.flatMap(({ mediaType }) => mediaType ?? []))];
  const found = field === undefined ? undefined : mediaTypesFor(field, values, offered);
  if (!found) return undefined;
  const pairs = cases.map((each) => {
    const chosen = each.values.map((value) => found.mediaTypes[values.indexOf(value)] ?? []);
    if (chosen.some((own) => own.length === 0)) return [];
    return answers.filter(({ mediaType = '' }) => chosen.flat().includes(mediaType));
  });
  return { name: found.evidence, pairs };
}

/**
 * Pairs a case with the answers that list its value in a property of the same name. A response tag of another name
 * counts if it has the values of all the cases.
 */
function byTag(
  { cases, field }: Division,
  answers: readonly Answer[],
  specification: Specification,
): Evidence {
  const sent = cases.flatMap(({ values }) => values);
  const tagged = new Set(answers.flatMap(({ tag }) => tag?.values ?? []));
  // Booleans and numbers are no evidence there, since unrelated fields have the same ones.
  const isMirrored = sent.every((value) => tagged.has(value) && !/^(?:true|false|\d+)$/.test(value));
  const valuesIn = answers.map(({ tag, schema }) => {
    if (field === undefined) return [];
    const listed = tag?.name === field ? tag.values : listedValues(schema, field, specification);
    return listed.length > 0 || !isMirrored ? listed : (tag?.values ?? []);
  });
  const pairs = cases.map(({ values }) =>
    answers.filter((_, at) => valuesIn[at]?.some((value) => values.includes(value))),
  );
  return { name: 'the same tag value', pairs };
}

/** `examples` has the names of each case's own request examples. */
const byExample = (examples: readonly (readonly string[])[], answers: readonly Answer[]): Evidence => ({
  name: 'the same example name',
  pairs: examples.map((own) =>
    answers.filter((answer) => answer.examples.some((name) => own.includes(name))),
  ),
});

/** Returns, for each of some schemas, the stems of its names of these kinds. */
function stemsFor(
  all: readonly SchemaNames[],
  others: readonly SchemaNames[],
  kinds: readonly (keyof SchemaNames)[],
): string[][] {
  const shared = kinds.map((kind) =>
    [all, others].map((list) => sharedWords(list.map((names) => names[kind]))),
  );
  return all.map((names) => kinds.flatMap((kind, at) => stemsOf(names[kind], shared[at] ?? [])));
}

function byStem(
  name: string,
  kinds: readonly (keyof SchemaNames)[],
  cases: readonly Case[],
  answers: readonly Answer[],
): Evidence {
  const [asked, given] = [cases.map(({ schema = {} }) => schema), answers.map(({ names }) => names)];
  const ours = stemsFor(asked, given, kinds).map((stems, index) => {
    const values = kinds.includes('name') ? (cases[index]?.values ?? []) : [];
    return new Set([...stems, ...values.flatMap((value) => stemsOf(value, []))]);
  });
  const theirs = stemsFor(given, asked, kinds);
  const isOwn = (stem: string): boolean => ours.filter((stems) => stems.has(stem)).length === 1;
  return {
    name,
    pairs: ours.map((stems) =>
      answers.filter((_, at) => theirs[at]?.some((stem) => stems.has(stem) && isOwn(stem))),
    ),
  };
}

/** Returns the evidence about schemas, the strongest first. */
export const bySchema = (
  division: Division,
  examples: readonly (readonly string[])[],
  answers: readonly Answer[],
  specification: Specification,
): Evidence[] => [
  byTag(division, answers, specification),
  byExample(examples, answers),
  byStem('the stem of their names', ['name', 'title'], division.cases, answers),
  byStem('the stem of their files', ['file'], division.cases, answers),
];

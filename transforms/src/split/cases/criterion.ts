import { ConversionError, likelyName, startOf } from '@oas-xform/core';
import type { Subject } from '../subject';
import { byField, type Field } from './by-field';
import { byAccept, byContentType } from './by-media-type';
import { byUnion } from './by-union';
import type { Division } from './case';

/** A value of `--split-by`. */
export interface Criterion {
  readonly text: string;
  /** Returns undefined for an operation that has no such union, media types or field. */
  divide(subject: Subject): Division | undefined;
}

export const KEYWORD_CRITERIA: readonly Criterion[] = [
  { text: 'union', divide: byUnion },
  { text: 'content-type', divide: byContentType },
  { text: 'accept', divide: byAccept },
];

export const fieldCriterion = (field: Field): Criterion => ({
  text: `${field.place}.${field.name}`,
  divide: (subject) => byField(subject, field),
});

/** Parses a value of `--split-by`, or throws a usage error. */
export function criterionOf(text: string): Criterion {
  const [, place, name] = /^(body|query|header|path)\.(.+)$/s.exec(text) ?? [];
  if (name !== undefined) return fieldCriterion({ place: place as Field['place'], name });
  const keyword = KEYWORD_CRITERIA.find((each) => each.text === text);
  if (keyword) return keyword;
  const names = KEYWORD_CRITERIA.map((each) => each.text);
  const likely = /^headers\../.test(text) ? text.replace('s.', '.') : likelyName(text, names);
  throw new ConversionError(startOf('<options>'), {
    code: 'usage',
    cause: `an operation cannot be split by ${JSON.stringify(text)}${likely ? `; did you mean ${likely}?` : ''}`,
    hint: `use ${names.join(', ')}, or a field with its place: body.NAME, query.NAME, header.NAME or path.NAME`,
  });
}

import type { Constraint, Field, Requirement, Target } from './runtime/table';

/** The table in words, for `inspect` and `match`. */

export const describeField = (field: Field): string => `${field.in} ${field.name}`;

export const describeSelector = (selector: Requirement): string =>
  describeField(selector) +
  (selector.value === undefined
    ? ''
    : `=${/^[^\s,"]+$/.test(selector.value) ? selector.value : JSON.stringify(selector.value)}`);

const range = (what: string, min: number | undefined, max: number | undefined): string[] =>
  min === undefined && max === undefined ? [] : [`${what}${min ?? ''}..${max ?? ''}`];

function describeConstraint(constraint: Constraint): string {
  const { type, format, pattern, anyOf } = constraint;
  const words = [
    constraint.enum?.join('|') ??
      format ??
      anyOf?.map(describeConstraint).join(' or ') ??
      type?.join('|') ??
      [],
    pattern === undefined ? [] : `/${pattern}/`,
    range('', constraint.minimum, constraint.maximum),
    range('length ', constraint.minLength, constraint.maxLength),
  ];
  return words.flat().join(' ') || 'any';
}

export const describePathSchemas = ({ pathSchemas = [], names = [] }: Target): string[] =>
  pathSchemas.flatMap((schema, index) =>
    Object.keys(schema).length > 0 ? `path ${names[index]}: ${describeConstraint(schema)}` : [],
  );

export const describeMediaTypes = (header: string, types: readonly string[] | undefined): string[] =>
  types ? [`${header} ${types.join(' or ')}`] : [];

/** What picks an overload. */
export const describeSelection = (target: Target): string[] => [
  ...(target.selectors ?? []).map(describeSelector),
  ...describePathSchemas(target),
  ...describeMediaTypes('Content-Type', target.consumes),
  ...describeMediaTypes('Accept', target.produces),
];

/** What only breaks a tie. */
export const describeExpectations = ({ expects = [] }: Target): string[] =>
  expects.map((each) => {
    const constraint = describeConstraint(each);
    return `${describeField(each)}${each.optional ? '?' : ''}${constraint === 'any' ? '' : `: ${constraint}`}`;
  });

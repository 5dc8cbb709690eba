import type { Constraint, Field, Requirement, Target } from './runtime/table';

/** Describes the routing table in words, for `inspect` and `match`. */

export const describeField = (field: Field): string => `${field.in} ${field.name}`;

const quoted = (value: string): string => (/^[^\s,"]+$/.test(value) ? value : JSON.stringify(value));

export function describeSelector(selector: Requirement): string {
  const { value, otherValues = [], negated } = selector;
  if (value === undefined) return `${negated ? 'no ' : ''}${describeField(selector)}`;
  return `${describeField(selector)}${negated ? '!=' : '='}${[value, ...otherValues].map(quoted).join('|')}`;
}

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

export const describeStyles = ({ prefixes = [], names = [] }: Target): string[] =>
  prefixes.flatMap((prefix, index) => (prefix ? `path ${prefix}{${names[index]}}` : []));

export const describeMediaTypes = (header: string, types: readonly string[] | undefined): string[] =>
  types ? [`${header} ${types.join(' or ')}`] : [];

/** Describes what selects an overload. */
export const describeSelection = (target: Target): string[] => [
  ...(target.selectors ?? []).map(describeSelector),
  ...describeStyles(target),
  ...describePathSchemas(target),
  ...describeMediaTypes('Content-Type', target.consumes),
  ...describeMediaTypes('Accept', target.produces),
];

export const describeExpectations = ({ expects = [] }: Target): string[] =>
  expects.map((each) => {
    const constraint = describeConstraint(each);
    return `${describeField(each)}${each.optional ? '?' : ''}${constraint === 'any' ? '' : `: ${constraint}`}`;
  });

/** Describes the fields that only break a tie. A `?` marks those that are optional. */
export function describeTieBreakers(target: Target): string[] {
  const expected = new Set(target.expects?.map(describeField));
  const extras = (target.extras ?? []).map(describeField).filter((field) => !expected.has(field));
  return [...describeExpectations(target), ...extras.map((field) => `${field}?`)];
}

import { get, isTrue, items, stringOf } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { schemaOfParameter, type Parameter } from './operation';
import { partsOf } from './schema';
import type { Specification } from './specification';
import { variablesOf, type Spelling, type Variable } from './template';

/** This file works out what each variable of a path matches, from the key, the declarations and the user's options. */

export const MULTI_SEGMENT = 'x-multi-segment';
/** Some documents spell the marker in camel case. It is read, and never written. */
export const MULTI_SEGMENT_ALIAS = 'x-multiSegment';

export interface PathParameter {
  readonly variable: Variable;
  /** Its declarations. An operation has at most one, but a whole path item may have several. */
  readonly declared: readonly Parameter[];
  /** What says that it spans segments: a spelling, the schema's `pattern`, or the `multiSegment` option. */
  readonly spansBy: Spelling | typeof MULTI_SEGMENT | 'pattern' | 'option' | undefined;
  /** `*` for one segment, `**` for one or more, or a mix such as `shelves/*`. */
  readonly takes: string;
  /** The schema's `pattern`, if it describes segments in a way that `takes` cannot express. */
  readonly pattern: Node | undefined;
  /** Whether a URL may omit it, together with its `lead`. */
  readonly isOptional: boolean;
}

/** Turns `^shelves/[^/]+$` into `shelves/*`, or returns undefined if wildcards cannot express the pattern. */
function wildcardsOf(pattern: string): string | undefined {
  const segments = pattern
    .replace(/^\^|\$$/g, '')
    .replaceAll('\\/', '/')
    .split(/(?<!\[\^)\//)
    .map((segment) => {
      if (/^\[\^\/\][+*]$/.test(segment)) return '*';
      if (/^\.[+*]$/.test(segment)) return '**';
      return /^(?:[\w~@:-]|\\[^\w*])+$/.test(segment) ? segment.replace(/\\(.)/g, '$1') : undefined;
    });
  return segments.includes(undefined) ? undefined : segments.join('/');
}

/** Turns wildcards such as `shelves/*` into a schema's `pattern`. */
export function patternOf(wildcards: string): string {
  const expression = (mark: string): string => ({ '**': '.+', '*': '[^/]+' })[mark] ?? `\\${mark}`;
  return `^${wildcards.replace(/\*\*|[*.+?^${}()|[\]\\]/g, expression)}$`;
}

/**
 * Whether a pattern describes path segments, as grpc-gateway's `shelves/[^/]+`, `operations/.+` and `users/me` do. A
 * slash alone proves nothing: an ARN has one, and is sent percent-encoded.
 */
const isAboutSegments = (pattern: string): boolean =>
  (/\[\^\\?\/\]/.test(pattern) && pattern.replace(/\[[^[\]]*\]/g, '').includes('/')) ||
  /^[\w-]+\/[^:]+$/.test(wildcardsOf(pattern) ?? '');

export const isMarkedMultiSegment = ({ node, resolved }: Parameter): boolean =>
  [MULTI_SEGMENT, MULTI_SEGMENT_ALIAS].some((key) => isTrue(get(node, key)) || isTrue(get(resolved, key)));

function patternOfSchema(schema: Node | undefined, specification: Specification): Node | undefined {
  const parts = specification.leadsSomewhere(schema) ? partsOf(schema, specification) : [];
  return parts.map((part) => get(part, 'pattern')).find(Boolean);
}

/** Returns the `pattern` that a parameter's schema has or includes. */
export const patternIn = (parameter: Parameter, specification: Specification): Node | undefined =>
  patternOfSchema(schemaOfParameter(parameter), specification);

/** Whether the schema is a union whose members all have segment patterns, as in a merged operation. */
function hasOnlySegmentPatterns(parameter: Parameter, specification: Specification): boolean {
  const schema = schemaOfParameter(parameter);
  const alternatives = items(get(schema, 'anyOf') ?? get(schema, 'oneOf'));
  const patterns = alternatives.map((each) => stringOf(patternOfSchema(each, specification)) ?? '');
  return patterns.length > 0 && patterns.every(isAboutSegments);
}

/** Smithy and some frameworks declare the parameter of `{path+}` under the name `path+`. */
const namesOf = ({ prefix, name, suffix }: Variable): string[] => [name, prefix + name + suffix];

function declarationsOf(
  variable: Variable,
  all: readonly Variable[],
  parameters: readonly Parameter[],
): Parameter[] {
  const inPath = parameters.filter(({ place }) => place === 'path');
  if (variable.name !== '*') return inPath.filter(({ name }) => namesOf(variable).includes(name));
  // An unnamed catch-all is declared by whichever path parameter the path does not otherwise use.
  const used = new Set(all.flatMap((other) => (other === variable ? [] : namesOf(other))));
  const stray = inPath.find(({ name }) => !used.has(name));
  return inPath.filter(({ name }) => name === stray?.name);
}

/**
 * Analyses each variable of a path, including those of `{?a,b}`. `multiSegment` has the names of the parameters that
 * the user says span segments.
 */
export function pathParametersOf(
  path: string,
  parameters: readonly Parameter[],
  specification: Specification,
  multiSegment: readonly string[] = [],
): PathParameter[] {
  return variablesOf(path).map((variable, _, all): PathParameter => {
    const { kind, name, lead, spelling } = variable;
    const declared = declarationsOf(variable, all, parameters);
    const node = declared.map((each) => patternIn(each, specification)).find(Boolean);
    const pattern = stringOf(node) ?? '';
    const hasSegments = node !== undefined && isAboutSegments(pattern);

    let spansBy: PathParameter['spansBy'];
    if (kind === 'segments') spansBy = spelling;
    else if (kind === 'query') spansBy = undefined;
    else if (declared.some(isMarkedMultiSegment)) spansBy = MULTI_SEGMENT;
    else if (hasSegments || declared.some((each) => hasOnlySegmentPatterns(each, specification)))
      spansBy = 'pattern';
    else if (multiSegment.includes(name)) spansBy = 'option';

    const wildcards = spansBy ? (variable.pattern?.join('/') ?? wildcardsOf(pattern)) : '*';
    // `{/parts*}` with no value is an empty list, which expands to nothing.
    const mayBeEmpty = lead === '/' && declared.length > 0 && declared.every(({ required }) => !required);
    return {
      variable,
      declared,
      spansBy,
      takes: wildcards ?? '**',
      pattern: wildcards === undefined && hasSegments ? node : undefined,
      isOptional: kind === 'optional' || mayBeEmpty,
    };
  });
}

/** Refuses a name in the `multiSegment` option that no path has, since it is most likely a typo. */
export function checkMultiSegment(
  multiSegment: readonly string[],
  paths: readonly string[],
  specification: Specification,
): void {
  const variables = paths.flatMap(variablesOf).filter(({ kind }) => kind !== 'query');
  const names = [...new Set(variables.map(({ name }) => name))];
  const unknown = multiSegment.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const alike = names.find((name) => name.toLowerCase() === unknown.toLowerCase());
  const some = names.slice(0, 10).join(', ') + (names.length > 10 ? ', …' : '');
  specification.fail(undefined, {
    code: 'unknown-parameter',
    cause: `--multi-segment names ${unknown}, but no path has a parameter of that name`,
    hint: alike ? `write it as the document does: ${alike}` : `the paths have ${some || 'no parameters'}`,
  });
}

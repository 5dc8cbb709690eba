import type { Overload } from '../model/overload';
import { schemaOfParameter, type Parameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { variablesOf, type Spelling, type Variable } from '../openapi/template';
import { get, isTrue, stringOf } from '../source/access';
import { compact, keywordsOf, usablePattern } from './constraints';
import { normalizePath } from './runtime/path';
import type { Slot, Template } from './runtime/table';

/** A variable of a path, whichever way it is spelled. */
export interface PathParameter {
  readonly name: string;
  readonly slot: Slot;
  readonly declared: Parameter | undefined;
  /** How the document says that it spans segments, if it does. */
  readonly spelling: Spelling | 'x-multi-segment' | 'pattern' | undefined;
}

export interface Form {
  readonly template: Template;
  readonly parameters: readonly PathParameter[];
}

/** Each `{/x}` doubles the forms of a path. */
const MAX_OPTIONAL = 6;

/** `^shelves/[^/]+$` as `shelves/*`, if the pattern says no more than that. */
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

/** As grpc-gateway writes it. A slash alone is no proof: an ARN has one, and is sent percent-encoded. */
const spansSegments = (pattern: string): boolean =>
  /\[\^\\?\/\]/.test(pattern) && pattern.replace(/\[[^[\]]*\]/g, '').includes('/');

function parameterFor(variable: Variable, overload: Overload, specification: Specification): PathParameter {
  const { name, prefix, suffix } = variable;
  const declared = [name, prefix + name + suffix]
    .map((wanted) => overload.parameters.find((each) => each.place === 'path' && each.name === wanted))
    .find(Boolean);
  const node = keywordsOf([declared && schemaOfParameter(declared)], specification)('pattern');
  const pattern = stringOf(node) ?? '';
  const marked = [declared?.node, declared?.resolved].some((each) => isTrue(get(each, 'x-multi-segment')));
  const announced = variable.kind === 'segments' ? variable.spelling : marked ? 'x-multi-segment' : undefined;
  const spelling = announced ?? (spansSegments(pattern) ? 'pattern' : undefined);
  if (!spelling) return { name, declared, spelling, slot: { takes: '*' } };

  const takes = variable.pattern?.join('/') ?? wildcardsOf(pattern);
  const slot = compact<Slot>({
    takes: takes ?? '**',
    pattern: takes === undefined && spansSegments(pattern) ? usablePattern(node, specification) : undefined,
  });
  return { name, declared, spelling, slot };
}

function extend({ template, parameters }: Form, text: string, parameter?: PathParameter): Form {
  const literal = normalizePath(text) ?? text.replaceAll('%', '%25');
  const last = template.at(-1);
  const pieces = typeof last === 'string' ? template.with(-1, last + literal) : [...template, literal];
  return {
    template: [...pieces.filter((piece) => piece !== ''), ...(parameter ? [parameter.slot] : [])],
    parameters: parameter ? [...parameters, parameter] : parameters,
  };
}

/** The templates that reach an overload: one, unless the path has optional segments. */
export function formsOf(overload: Overload, specification: Specification): Form[] {
  const { path } = overload;
  const variables = variablesOf(path);
  if (variables.filter(({ kind }) => kind === 'optional').length > MAX_OPTIONAL) {
    specification.fail(overload.item.entry, {
      code: 'too-many-optional-segments',
      cause: `${path} has more than ${MAX_OPTIONAL} optional segments`,
      hint: 'use one multi-segment parameter, such as {/rest*}',
    });
  }
  let forms: Form[] = [{ template: [], parameters: [] }];
  let cursor = 0;
  for (const variable of variables) {
    const before = path.slice(cursor, variable.start);
    const without = forms.map((form) => extend(form, before));
    cursor = variable.end;
    if (variable.kind === 'query') {
      forms = without;
      continue;
    }
    const parameter = parameterFor(variable, overload, specification);
    forms = without.flatMap((form) => [
      extend(form, variable.prefix === '/' ? '/' : '', parameter),
      ...(variable.kind === 'optional' ? [form] : []),
    ]);
  }
  // In `{/a}{/b}`, one segment is `a`: of equal templates, the first stays.
  const distinct = new Map<string, Form>();
  for (const form of forms.map((each) => extend(each, path.slice(cursor)))) {
    const key = JSON.stringify(form.template);
    if (!distinct.has(key)) distinct.set(key, form);
  }
  return [...distinct.values()].map((form) => (form.template.length > 0 ? form : extend(form, '/')));
}

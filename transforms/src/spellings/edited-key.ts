import type { PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { isNamedAfter } from './paths';
import { pathOf, wildcardsOf, type Span } from './spans';

/**
 * A record holds the whole path as it was before it was respelled. If someone has since moved the path, or renamed a
 * parameter in it, only the respelled parameters are taken from the record, and the rest from the key.
 *
 *     record   /notes/{path+}
 *     key      /v2/memos/{path1}    →    /v2/memos/{path+}
 */

type Variable = openapi.Variable;

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

const anyOf = (patterns: readonly string[]): string => `(?:${patterns.join('|') || '(?!)'})`;

const textOf = (path: string, { start, end }: Variable): string => path.slice(start, end);

const inPath = (path: string): Variable[] => openapi.variablesOf(path).filter(({ kind }) => kind !== 'query');

/** Returns a regular expression for all that a spelling can have made of one variable of the template. */
function formsOf(variable: Variable, template: string, path: string, spans: readonly Span[]): string {
  const otherNames = inPath(template).flatMap(({ start, name }) => (start === variable.start ? [] : name));
  const own = inPath(path).filter(
    ({ name }) => !otherNames.includes(name) && isNamedAfter(variable.name, name),
  );
  const one = anyOf(own.map((each) => escaped(textOf(path, each))));
  const expansions = spans
    .filter((span) => span.variable.start === variable.start)
    .map((span) => wildcardsOf(span).split(/\*\*?/).map(escaped).join(one));
  const respelled = escaped(variable.lead) + anyOf([...new Set(expansions), one]);
  return anyOf([escaped(textOf(template, variable)), respelled]);
}

/** Returns the template with the literal text and the ordinary parameters that `path` has now, if it can be aligned. */
function aligned(template: string, path: string, spans: readonly Span[]): string | undefined {
  const [earlier, now] = [openapi.withoutQueryVariables(template), openapi.withoutQueryVariables(path)];
  const moved = (span: Span): Span => ({
    ...span,
    variable: inPath(earlier).find(({ name }) => name === span.variable.name) ?? span.variable,
  });
  const inKey = spans.filter(({ variable }) => variable.kind !== 'query').map(moved);
  const variables = inPath(earlier).filter(
    ({ start, spelling }) => spelling !== undefined || inKey.some(({ variable }) => variable.start === start),
  );
  const forms = variables.map((variable) => formsOf(variable, earlier, now, inKey));
  const between = [0, ...variables.map(({ end }) => end)].map((start, index) =>
    earlier.slice(start, variables[index]?.start),
  );
  const matching = (gaps: readonly string[]): RegExpExecArray | null =>
    new RegExp(`^${gaps.map((gap, index) => `(${gap})${forms[index] ?? ''}`).join('')}$`, 's').exec(
      now || '/',
    );
  if (matching(between.map(escaped)) || (earlier === '' && now === '/')) return template;

  const gaps = matching(between.map(() => '.*?'))?.slice(1);
  const query = (text: string): string | undefined => text.match(/\{[?&][^{}]*\}/g)?.join('');
  const rebuilt = gaps?.map(
    (gap, index) => gap + (variables[index] ? textOf(earlier, variables[index]) : ''),
  );
  return rebuilt && rebuilt.join('') + (query(path) ?? query(template) ?? '');
}

/** Returns the template with the names that `path` has, if nothing but the names differs and the item declares them. */
function renamed(template: string, path: string, declared: readonly string[]): string | undefined {
  const names = inPath(path).map(({ name }) => name);
  const isAlike = openapi.outlineOf(template) === openapi.outlineOf(path);
  return isAlike && names.every((name) => declared.includes(name))
    ? openapi.withVariableNames(template, names)
    : undefined;
}

/** What is known of one recorded template, with its parameters as they were before they were respelled. */
export interface Earlier {
  readonly template: string;
  readonly spans: readonly Span[];
  /** The names of the path parameters that are declared. */
  readonly declared: readonly string[];
}

/** Returns the path that an item goes back to. Fails if its key has changed too much to tell. */
export function pathToRestore(
  item: PathItem,
  { template, spans, declared }: Earlier,
  specification: Specification,
): string {
  const path = pathOf(item);
  if (path === template) return template;
  return (
    aligned(template, path, spans) ??
    renamed(template, path, declared) ??
    specification.fail(item.entry, {
      code: 'unplaced-edit',
      cause: `${path} was respelled from ${template}, and the parameters that this made have since been edited in the key`,
      hint: 'put them back as they were, run --undo, and make the edit there; or keep the document as it is with --strip',
    })
  );
}

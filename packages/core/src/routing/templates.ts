import type { Overload } from '../model/overload';
import { schemaOfParameter } from '../openapi/operation';
import { pathFormsOf, type PathForm } from '../openapi/path-forms';
import { pathParametersOf, type PathParameter } from '../openapi/path-parameter';
import type { Specification } from '../openapi/specification';
import { get, isTrue, textAt, textOf } from '../source/tree/access';
import { compact, keywordsOf, usablePattern } from './constraints';
import { normalizePath } from './runtime/path';
import type { Slot, Template } from './runtime/table';

/** One form of an overload's path, as the routing table has it. */
export interface RoutedPath {
  readonly template: Template;
  /** The parameter for each slot of the template. `prefixes` has the same order. */
  readonly parameters: readonly PathParameter[];
  readonly prefixes: readonly string[];
}

const normalized = (text: string): string => normalizePath(text) ?? text.replaceAll('%', '%25');

/** Returns what a parameter's `style` sends before its value, unless the key already shows that, as `{.x}` does. */
function stylePrefix(
  { variable, declared: [declared] }: PathParameter,
  specification: Specification,
): string {
  if (!declared || /^[.;]/.test(variable.lead)) return '';
  const style = textAt(declared.resolved, 'style');
  if (style !== 'matrix') return style === 'label' ? '.' : '';
  // An exploded object is sent under the names of its properties, as in `;x=1;y=2`.
  const isObject = textOf(keywordsOf([schemaOfParameter(declared)], specification)('type')) === 'object';
  return isObject && isTrue(get(declared.resolved, 'explode')) ? ';' : normalized(`;${variable.name}=`);
}

/**
 * Returns the text that a slot must start with. A whole segment may omit its prefix, but in `/cars{colour}` or
 * `{name}{format}` only the prefix shows where the value starts.
 */
function demandedStart(prefix: string, before: PathForm[number] | undefined): string {
  if (typeof before === 'object') return prefix;
  return before === undefined || before.endsWith('/') || before.endsWith(prefix) ? '' : prefix.slice(0, 1);
}

function routedPath(form: PathForm, specification: Specification): RoutedPath {
  const template = form.map((piece, at) => {
    if (typeof piece === 'string') return normalized(piece);
    return compact<Slot>({
      takes: demandedStart(stylePrefix(piece, specification), form[at - 1]) + piece.takes,
      pattern: usablePattern(piece.pattern, specification),
    });
  });
  const parameters = form.filter((piece) => typeof piece !== 'string');
  return { template, parameters, prefixes: parameters.map((each) => stylePrefix(each, specification)) };
}

/** Returns the forms of an overload's path. There is just one, unless the path has optional parameters. */
export function routedPathsOf(
  { item, path, parameters }: Overload,
  specification: Specification,
  multiSegment: readonly string[],
): RoutedPath[] {
  const pathParameters = pathParametersOf(path, parameters, specification, multiSegment);
  return pathFormsOf(item.entry, pathParameters, specification).map((form) =>
    routedPath(form, specification),
  );
}

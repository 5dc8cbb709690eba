import type { Entry } from '../source/tree/node';
import type { PathParameter } from './path-parameter';
import type { Specification } from './specification';
import { splitKey } from './template';

/** One form that a path can take: literal text and parameters. Two pieces of text are never adjacent. */
export type PathForm = readonly (string | PathParameter)[];

/** Each optional parameter doubles the forms of a path. */
const MOST_OPTIONAL = 10;

function withText(form: PathForm, text: string): PathForm {
  const last = form.at(-1);
  if (text === '') return form;
  return typeof last === 'string' ? form.with(-1, last + text) : [...form, text];
}

/** Keeps the first of the forms that match the same URLs. So in `{/a}{/b}`, a single segment is `a`. */
function distinct(forms: readonly PathForm[]): PathForm[] {
  const byUrls = new Map<string, PathForm>();
  for (const form of forms) {
    const urls = JSON.stringify(form.map((piece) => (typeof piece === 'string' ? piece : [piece.takes])));
    if (!byUrls.has(urls)) byUrls.set(urls, form);
  }
  return [...byUrls.values()];
}

/** Returns the forms of a key's path, the longest first. There is just one, unless some `parameters` are optional. */
export function pathFormsOf(
  entry: Entry,
  parameters: readonly PathParameter[],
  specification: Specification,
): PathForm[] {
  const { path } = splitKey(entry.key);
  if (parameters.filter(({ isOptional }) => isOptional).length > MOST_OPTIONAL) {
    specification.fail(entry, {
      code: 'too-many-optional-segments',
      cause: `${path} has more than ${MOST_OPTIONAL} optional segments`,
      hint: 'use one multi-segment parameter, such as {/rest*}',
    });
  }
  let forms: PathForm[] = [[]];
  let cursor = 0;
  for (const parameter of parameters) {
    const { start, end, kind, lead } = parameter.variable;
    const without = forms.map((form) => withText(form, path.slice(cursor, start)));
    const choices = (form: PathForm): PathForm[] => [
      [...withText(form, lead), parameter],
      ...(parameter.isOptional ? [form] : []),
    ];
    forms = kind === 'query' ? without : without.flatMap(choices);
    cursor = end;
  }
  const whole = forms
    .map((form) => withText(form, path.slice(cursor)))
    .map((form) => (form.length > 0 ? form : ['/']));
  return whole.length > 1 ? distinct(whole) : whole;
}

import { JSONPath } from 'jsonpath-plus';
import { Filter, hide } from './jsonpath-filter';

/**
 * JSONPath on `jsonpath-plus`, which cuts an expression apart with regular expressions that do not see quotes.
 * So quoted text is hidden from it, in filters that are evaluated after the cutting.
 */

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const MEMBER = String.raw`\s*(?:${QUOTED}|[^\s'"?(,[\]][^'",[\]]*)\s*`;
/** Quoted text, a bracket or parenthesis, an escape as in a regular expression, or what lies between those. */
const TOKEN = new RegExp(String.raw`${QUOTED}|\\.|[^'"()[\]\\]+|.`, 'gs');
const NAMES = new RegExp(String.raw`^\[(${MEMBER}(?:,${MEMBER})*)\]$`, 's');

const isQuoted = (token: string): boolean => /^['"]./s.test(token);

/** The expression as steps in brackets and the text between them. */
function stepsOf(expression: string): string[] {
  const steps: string[] = [];
  const open: string[] = [];
  for (const token of expression.match(TOKEN) ?? []) {
    steps.push((open.length > 0 ? steps.pop() : '') + token);
    if (token === '[' || token === '(') open.push(token === '[' ? ']' : ')');
    else if (/^[\])'"]$/.test(token) && open.pop() !== token) open.push('stray');
  }
  // The library reads `$.paths[` as `$.paths`, which would select everything.
  if (open.length > 0) throw new SyntaxError('a bracket or quote has no partner');
  return steps;
}

const nameOf = (member: string): string =>
  isQuoted(member) ? member.slice(1, -1).replace(/\\(['"\\/])/g, '$1') : member;

/** `['a;b', c]` as a filter on the name. To the library `['a,b']` is a union too, and that keeps working. */
function namesStep(list: string): string {
  const written = (list.match(new RegExp(MEMBER, 'gs')) ?? []).map((member) => nameOf(member.trim()));
  const names = [...new Set(written.flatMap((name) => [name, ...name.split(',')]))];
  if (names.every((name) => /^[\w:*-]+$/.test(name))) return `[${names.join(',')}]`;
  return `[?(${names.map((name) => `@property == ${hide(JSON.stringify(name))}`).join(' || ')})]`;
}

function forLibrary(step: string): string {
  const list = NAMES.exec(step)?.[1];
  if (list !== undefined) return namesStep(list);
  if (/^[[(]/.test(step)) return step.replace(TOKEN, (token) => (isQuoted(token) ? hide(token) : token));
  // To the library, `#1` in a name after a dot stands for a filter, and `;` ends the name.
  return step.replace(/(\.?)\.([^.]*(?:#\d|;)[^.]*)/g, (_, deep: string, name: string) =>
    (deep && '..').concat(namesStep(JSON.stringify(name))),
  );
}

export function pointersTo(expression: string, json: object): string[] {
  const path = stepsOf(expression).map(forLibrary).join('');
  return JSONPath<string[] | undefined>({ path, json, resultType: 'pointer', eval: Filter }) ?? [];
}

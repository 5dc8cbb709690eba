import { JSONPath } from 'jsonpath-plus';
import { Filter, hide } from './jsonpath-filter';

/**
 * Runs JSONPath with `jsonpath-plus`. That library splits an expression with regular expressions that ignore quotes, so
 * quoted text is encoded first, and decoded in filters, which run after the split.
 */

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const MEMBER = String.raw`\s*(?:${QUOTED}|[^\s'"?(,[\]][^'",[\]]*)\s*`;
/** Matches quoted text, a backslash escape, a run of ordinary characters, or a single bracket or parenthesis. */
const TOKEN = new RegExp(String.raw`${QUOTED}|\\.|[^'"()[\]\\]+|.`, 'gs');
const NAMES = new RegExp(String.raw`^\[(${MEMBER}(?:,${MEMBER})*)\]$`, 's');

const isQuoted = (token: string): boolean => /^['"]./s.test(token);

/** Splits an expression into its bracketed steps and the text between them. */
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

/** Rewrites `['a;b', c]` as a filter on the name. The library treats `['a,b']` as a union too, and that still works. */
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
  // In a name after a dot, the library takes `#1` for a filter and `;` for the end of the name.
  return step.replace(/(\.?)\.([^.]*(?:#\d|;)[^.]*)/g, (_, deep: string, name: string) =>
    (deep && '..').concat(namesStep(JSON.stringify(name))),
  );
}

export function pointersTo(expression: string, json: object): string[] {
  const path = stepsOf(expression).map(forLibrary).join('');
  return JSONPath<string[] | undefined>({ path, json, resultType: 'pointer', eval: Filter }) ?? [];
}

import type { Message } from '../diagnostic';
import { replaceVariables, splitKey, variablesOf, withoutQueryVariables, type Variable } from './template';

/** Syntax in a key that means different things to different tools, or nothing to any that we know. */

function doubtAbout({ name, prefix, suffix, kind, spelling }: Variable): string | undefined {
  if (spelling === undefined && suffix === '*')
    return `if it spans segments, say so with --multi-segment ${name}`;
  if (spelling === undefined && suffix.startsWith('?'))
    return `for an optional segment, write {/${name}} in place of it and its slash`;
  const isNamed = kind === 'segments' || (/^[^#{}/,!|]+$/.test(name) && !/^(?:\s|\$$)/.test(name));
  const hasKnownMarks = spelling !== undefined || /^(?:$|:)/.test(prefix + suffix);
  return isNamed && hasKnownMarks
    ? undefined
    : 'write a parameter as {name}, or as {name+} if it spans segments';
}

/** A wildcard or a catch-all of some router, outside braces: `/*.png`, `/:path*`, `/<path:name>`, `/[...slug]`. */
const FOREIGN = /[^/]*\*[^/]*|:\w+\+(?=\/|$)|<[^<>/]+>|\[+\.\.\.\w+\]+|[{}]/;

function unclearPart(
  key: string,
  multiSegment: readonly string[],
): { text: string; hint: string } | undefined {
  const { path, suffix } = splitKey(key);
  for (const variable of variablesOf(path)) {
    const hint = multiSegment.includes(variable.name) ? undefined : doubtAbout(variable);
    if (hint) return { text: path.slice(variable.start, variable.end), hint };
  }
  const foreign = FOREIGN.exec(replaceVariables(path, () => '/'))?.[0];
  if (foreign)
    return { text: foreign, hint: 'it is taken as literal text; write a parameter as {name} or {name+}' };
  const tokens = suffix.startsWith('?') ? withoutQueryVariables(suffix).slice(1).split('&') : [];
  const token = tokens.find(isUnclearToken);
  return token === undefined
    ? undefined
    : { text: token, hint: 'write name, name=value, !name or name!=value' };
}

/** Whether a token of a query is none of `name`, `name=value`, `name={any}`, `{name}=…`, `!name` and `name!=value`. */
export function isUnclearToken(token: string): boolean {
  const name = token.replace(/^\{([^{}]*)\}(?==|$)/, '$1').replace(/^!(?=[^=]+$)|!?=.*/gs, '');
  return /[{}!<>|*?]/.test(name) || (name === '' && token !== '');
}

/** The warning for a key with syntax that is not understood. */
export function unclearKey(key: string, multiSegment: readonly string[] = []): Message | undefined {
  if (/^(?:[\w/.~:$-]|\{[\w-][\w.-]*\})*(?:#|$)/.test(key)) return undefined;
  const part = unclearPart(key, multiSegment);
  return part && { code: 'unclear-key', cause: `${part.text} in ${key} is not understood`, hint: part.hint };
}

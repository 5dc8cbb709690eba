import type { Message } from '../diagnostic';
import { replaceVariables, splitKey, variablesOf, withoutQueryVariables, type Variable } from './template';

/** Returns a hint if a variable's syntax means different things to different tools, or nothing to any that we know. */

function doubtAbout({ name, prefix, suffix, kind, spelling }: Variable): string | undefined {
  // This is `{name*}`, or a regular expression that contains a slash.
  if (spelling === undefined && (suffix === '*' || suffix.replace(/\[\^[^\]]*\]/g, '').includes('/')))
    return `if it spans segments, say so with --multi-segment ${name}`;
  if (spelling === undefined && suffix.startsWith('?'))
    return `for an optional segment, write {/${name}} in place of it and its slash`;
  const isNamed = kind === 'segments' || (/^[^#{}/,!|]+$/.test(name) && !/^(?:\s|\$$)/.test(name));
  const hasKnownMarks = spelling !== undefined || /^(?:$|:)/.test(prefix + suffix);
  return isNamed && hasKnownMarks
    ? undefined
    : 'write a parameter as {name}, or as {name+} if it spans segments';
}

/** Matches another router's wildcard outside braces: `/*.png`, `/:path*`, `/<path:name>` or `/[...slug]`. */
const FOREIGN = /[^/]*\*[^/]*|:\w+\+(?=\/|$)|<[^<>/]+>|\[+\.\.\.\w+\]+|[{}]/;

interface Doubt {
  readonly text: string;
  readonly hint: string;
}

function doubtAboutPath(path: string, multiSegment: readonly string[]): Doubt | undefined {
  for (const variable of variablesOf(path)) {
    const hint = multiSegment.includes(variable.name) ? undefined : doubtAbout(variable);
    if (hint) return { text: path.slice(variable.start, variable.end), hint };
  }
  const foreign = FOREIGN.exec(replaceVariables(path, () => '/'))?.[0];
  if (foreign)
    return { text: foreign, hint: 'it is taken as literal text; write a parameter as {name} or {name+}' };
  const stray = withoutQueryVariables(/\{[?&].*/s.exec(path)?.[0] ?? '');
  return stray ? { text: stray, hint: 'write what is fixed first, as in ?a=1{&b}' } : undefined;
}

function doubtAboutQuery(query: string): Doubt | undefined {
  const [fixed = ''] = withoutQueryVariables(query).slice(1).split('#');
  const names = new Set<string>();
  for (const text of fixed.split('&')) {
    if (isUnclearToken(text)) return { text, hint: 'write name, name=value, !name or name!=value' };
    const [, name, value = ''] = /^([^=]*[^=!])=(.*)$/s.exec(text) ?? [];
    if (name === undefined || name === '_overload') continue;
    if (/.\{\w+\}|\{\w+\}./.test(value))
      return {
        text,
        hint: `it is taken as any value; write ${name}={${name}}, and give its schema a pattern`,
      };
    if (names.has(name)) return { text, hint: `only the last value of ${name} selects; name it once` };
    names.add(name);
  }
  return undefined;
}

/** Whether a token of a query is none of `name`, `name=value`, `name={any}`, `{name}=…`, `!name` and `name!=value`. */
export function isUnclearToken(token: string): boolean {
  const name = token.replace(/^\{([^{}]*)\}(?==|$)/, '$1').replace(/^!(?=[^=]+$)|!?=.*/gs, '');
  return /[{}!<>|*?]/.test(name) || (name === '' && token !== '');
}

/** Returns the warning for a key whose syntax is not understood, if it needs one. */
export function unclearKey(key: string, multiSegment: readonly string[] = []): Message | undefined {
  if (/^(?:[\w/.~:$-]|\{[\w-][\w.-]*\})*(?:#|$)/.test(key)) return undefined;
  const { path, suffix } = splitKey(key);
  const doubt =
    doubtAboutPath(path, multiSegment) ?? (suffix.startsWith('?') ? doubtAboutQuery(suffix) : undefined);
  return (
    doubt && { code: 'unclear-key', cause: `${doubt.text} in ${key} is not understood`, hint: doubt.hint }
  );
}

/** Returns the warning for a key of `paths` that is skipped for lack of a leading slash, but has syntax to convert. */
export function unrootedKey(key: string): Message | undefined {
  const hasSyntax = /[#?*]/.test(key) || variablesOf(key).some(({ spelling }) => spelling);
  if (!hasSyntax || /^(?:\/|x-)/.test(key)) return undefined;
  return {
    code: 'unclear-key',
    cause: `${key} is no path, so it is not read`,
    hint: 'start it with a slash',
  };
}

/** Path keys: a template, then whatever an encoding put after it. */

export type Spelling = 'greedy' | 'rfc6570' | 'wildcard' | 'star';

/** One `{…}` of a template, or a final `*`. */
export interface Variable {
  readonly start: number;
  readonly end: number;
  /** What stands between the opening brace and the name, and between the name and the closing brace. */
  readonly prefix: string;
  readonly name: string;
  readonly suffix: string;
  /** Absent for an ordinary parameter. */
  readonly spelling?: Spelling;
  /** `query` is `{?a,b}`, whose `name` lists query parameters; `optional` is `{/x}`. */
  readonly kind: 'segment' | 'segments' | 'optional' | 'query';
  /** The segments of `{name=shelves/*}`, unless they allow anything. */
  readonly pattern?: readonly string[];
}

interface PathKey {
  readonly path: string;
  /** From the `#` or `?` on, or the trailing spaces. */
  readonly suffix: string;
}

const PLACEHOLDER = /#\w+\//y;

export function splitKey(key: string): PathKey {
  for (let at = 0, depth = 0; at < key.length; at++) {
    const character = key[at];
    if (character === '{') depth++;
    else if (character === '}') depth = Math.max(0, depth - 1);
    else if (depth === 0 && (character === '?' || character === '#')) {
      // `/send/#env/v1` has a placeholder for a segment.
      PLACEHOLDER.lastIndex = at;
      if (key[at - 1] !== '/' || !PLACEHOLDER.test(key))
        return { path: key.slice(0, at), suffix: key.slice(at) };
    }
  }
  const path = key.trimEnd();
  return { path, suffix: key.slice(path.length) };
}

function classify(prefix: string, suffix: string): Pick<Variable, 'kind' | 'spelling' | 'pattern'> {
  if (prefix === '?' || prefix === '&') return { kind: 'query', spelling: 'rfc6570' };
  if (prefix === '/') return { kind: suffix === '*' ? 'segments' : 'optional', spelling: 'rfc6570' };
  if (prefix === '+') return { kind: 'segments', spelling: 'rfc6570' };
  if (prefix.startsWith('*') || /^: ?(?:\.[*+]|path)$/.test(suffix))
    return { kind: 'segments', spelling: 'star' };
  if (suffix === '+') return { kind: 'segments', spelling: 'greedy' };
  if (!suffix.startsWith('=') || !suffix.includes('*')) return { kind: 'segment' };
  if (suffix === '=*') return { kind: 'segment', spelling: 'wildcard' };
  return {
    kind: 'segments',
    spelling: 'wildcard',
    ...(suffix === '=**' ? {} : { pattern: suffix.slice(1).split('/') }),
  };
}

export function variablesOf(path: string): Variable[] {
  const variables: Variable[] = [];
  for (let at = 0, depth = 0, start = 0; at < path.length; at++) {
    if (path[at] === '{' && depth++ === 0) start = at;
    else if (path[at] === '}' && depth > 0 && --depth === 0) {
      const [, prefix = '', name = '', suffix = ''] =
        /^(\*\*?|[+/?&]?)([^=:+*]*)(.*)$/s.exec(path.slice(start + 1, at)) ?? [];
      variables.push({ start, end: at + 1, prefix, name, suffix, ...classify(prefix, suffix) });
    }
  }
  if (path.endsWith('/*')) {
    variables.push({
      start: path.length - 1,
      end: path.length,
      prefix: '',
      name: '*',
      suffix: '',
      kind: 'segments',
      spelling: 'star',
    });
  }
  return variables;
}

export function replaceVariables(
  path: string,
  replace: (variable: Variable, index: number) => string,
): string {
  let output = '';
  let cursor = 0;
  variablesOf(path).forEach((variable, index) => {
    output += path.slice(cursor, variable.start) + replace(variable, index);
    cursor = variable.end;
  });
  return output + path.slice(cursor);
}

/** The path without parameter names. `{a}`, `{a+}` and `{a=shelves/*}` are three shapes. */
export const shapeOf = (key: string): string =>
  replaceVariables(
    splitKey(key).path,
    ({ prefix, name, suffix, kind }) => `{${prefix}${kind === 'query' || name === '*' ? name : ''}${suffix}}`,
  );

/** The key without parameter names or spellings, which stays the same when a parameter is spelled anew. */
export function outlineOf(key: string): string {
  const { path, suffix } = splitKey(key);
  return (
    replaceVariables(path, ({ prefix, kind }) => (kind === 'query' ? '' : prefix === '/' ? '/{}' : '{}')) +
    suffix
  );
}

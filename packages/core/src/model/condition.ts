import type { Place, Token } from './fragment';

export const CONDITION = 'x-routing-condition-typescript';

const STRING = String.raw`'(?:[^'\\]|\\['"\\])*'|"(?:[^"\\]|\\['"\\])*"`;
const FIELD = String.raw`(?:req|request)\??\.(body|query|headers)(?:\??\.([\w$-]+)|(?:\?\.)?\[\s*(${STRING})\s*\])`;
const LITERAL = String.raw`(${STRING}|-?\d+(?:\.\d+)?|true|false)`;
const FIELD_FIRST = new RegExp(String.raw`${FIELD}\s*===?\s*${LITERAL}`, 'y');
const LITERAL_FIRST = new RegExp(String.raw`${LITERAL}\s*===?\s*${FIELD}`, 'y');

const unquote = (literal: string): string =>
  /^['"]/.test(literal) ? literal.slice(1, -1).replace(/\\(.)/g, '$1') : literal;

/**
 * Parses a conjunction of comparisons, such as `req.body.action == 'Add' && req.query.v === "2"`. It returns undefined
 * for anything else. The text is never run.
 */
export function parseCondition(text: string): Token[] | undefined {
  if (text.length > 10_000) return undefined;
  const tokens: Token[] = [];
  let at = 0;
  let depth = 0;
  const take = (pattern: RegExp): string[] | undefined => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match?.slice(1);
  };
  do {
    while (take(/\s*\(/y)) depth++;
    take(/\s*/y);
    const reversed = take(LITERAL_FIRST);
    const [place, dotted, quoted, literal] = reversed
      ? [...reversed.slice(1), reversed[0]]
      : (take(FIELD_FIRST) ?? []);
    if (place === undefined || literal === undefined) return undefined;
    tokens.push({
      place: place.replace('headers', 'header') as Place,
      name: dotted ?? unquote(quoted ?? ''),
      value: unquote(literal),
    });
    while (depth > 0 && take(/\s*\)/y)) depth--;
  } while (take(/\s*&&/y));
  return depth === 0 && take(/[\s;]*$/y) ? tokens : undefined;
}

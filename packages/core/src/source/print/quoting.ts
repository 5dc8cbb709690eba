import { stringify } from 'yaml';
import type { Style } from './style';

const WORD = /^[a-zA-Z_$/(][\w$/.()=+-]*(?: [\w$/.()=+-]+)*$/;
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;

/** Whether YAML 1.1 and 1.2 both read the text, without quotes, as this string. */
function canBePlain(text: string, inFlow: boolean): boolean {
  if (WORD.test(text)) return !KEYWORD.test(text);
  if (/^(?:#|=$|<<$|\d*$)/.test(text) || NEEDS_ESCAPE.test(text)) return false;
  if (inFlow && /[,[\]{}?]|^:/.test(text)) return false;
  // Keywords were handled above, and no number, date or YAML indicator starts like this.
  if (/^(?:[a-zA-Z/(]|\d+ [a-z]|\w{5,}-\w+-)/.test(text)) return !/: | #|[ :]$/.test(text);
  return stringify(text, { compat: 'yaml-1.1', lineWidth: 0 }) === `${text}\n`;
}

const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const singleQuoted = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? doubleQuoted(text) : `'${text.replaceAll("'", "''")}'`;

/** Writes a string on one line, quoted in the file's style. A given `spelling` is used if it is valid here. */
export function spell(text: string, style: Style, inFlow: boolean, spelling?: string): string {
  if (spelling !== undefined && spelling.startsWith('"')) return spelling;
  if (style.format === 'json') return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
  if (spelling !== undefined && !(inFlow && isUnsafeInFlow(spelling))) return spelling;
  const known = knownSpellings(style)[inFlow ? 'flow' : 'block'];
  let usual = known.get(text);
  if (usual === undefined) {
    usual = usualSpelling(text, style, inFlow);
    if (known.size < MOST_KNOWN) known.set(text, usual);
  }
  return usual;
}

function usualSpelling(text: string, style: Style, inFlow: boolean): string {
  if (canBePlain(text, inFlow)) return text;
  return style.quote === '"' ? doubleQuoted(text) : singleQuoted(text);
}

type Spellings = Record<'flow' | 'block', Map<string, string>>;

const spellings = new WeakMap<Style, Spellings>();
const MOST_KNOWN = 4096;

/** Spellings are cached, because a conversion writes the same few keys and values many times. */
function knownSpellings(style: Style): Spellings {
  let known = spellings.get(style);
  if (!known) spellings.set(style, (known = { flow: new Map(), block: new Map() }));
  return known;
}

export const isUnsafeInFlow = (spelling: string): boolean =>
  !/^['"]/.test(spelling) && /[,[\]{}]/.test(spelling);

/** Spells `text` with the quotes and escapes of `model`, so that changing it back restores the bytes. */
export function spellLike(model: string | undefined, text: string): string | undefined {
  if (model === undefined || model.includes('\n')) return undefined;
  if (model.startsWith("'")) return singleQuoted(text);
  if (!model.startsWith('"')) return canBePlain(text, false) ? text : undefined;
  const escapes = new Map<string, string>();
  for (const [escape, hex] of model.matchAll(/\\(?:u([\da-fA-F]{4})|.)/g)) {
    if (hex) escapes.set(String.fromCharCode(parseInt(hex, 16)), escape);
    else if (escape === '\\/') escapes.set('/', escape);
  }
  const quoted = doubleQuoted(text);
  return escapes.size ? quoted.replace(/\\.|[^"]/g, (piece) => escapes.get(piece) ?? piece) : quoted;
}

/** Whether text of several lines reads back the same from a `|` block without an indentation indicator. */
export const canBeLiteral = (text: string): boolean =>
  text.includes('\n') &&
  /^\S[^]*\n[^]*\S\n?$/.test(text) &&
  !/[ \t]\n/.test(text) &&
  !NEEDS_ESCAPE.test(text.replaceAll('\n', ''));

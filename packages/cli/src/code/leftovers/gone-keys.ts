import { openapi } from '@oas-xform/core';
import type { Migration } from '../migration/migration';
import { unescaped } from './unescape';

/** A place in a text that spells a key that is gone, or a piece that one is put together from. */
export interface Mention {
  readonly offset: number;
  readonly key: string;
  readonly isQuoted: boolean;
}

const QUOTE = /['"`]/;
const METHOD = String.raw`\b(?:get|put|post|delete|options|head|patch|trace)\b`;
const AFTER_METHOD = new RegExp(`${METHOD} $`, 'i');
const ABOUT_AN_API = new RegExp(String.raw`${METHOD}|\bpaths\b|schemaPath|\[\s*.\/.\s*\]`, 'i');
const END_OF_URL = /\/\/[^\s'"`]+$/;
const END_OF_STEP = /^(?:[/'"`\s]|$)/;

/** As a reference spells it, with and without percent-encoding. */
function pointersTo(key: string): string[] {
  const pointer = openapi.formatPointer(['paths', key]).slice('#/'.length);
  return [pointer, openapi.percentDecode(pointer), pointer.replace(/%7[BD]/g, decodeURIComponent)];
}

/** The text around a name in `/pets#${name}` and `'/pets#' + name`, or in `/${name}/../pets`, or around a path in `${path}#Add`. */
function piecesOf(key: string): string[] {
  const { prefix, path, suffix } = openapi.splitKey(key);
  if (prefix !== '') return [`}/..${path}\``, `+ '/..${path}'`, `+ "/..${path}"`];
  const starts = [...suffix.matchAll(/[#=]/g)].map(({ index }) => path + suffix.slice(0, index + 1));
  const ends = suffix.length > 1 ? [`}${suffix}\``, `+ '${suffix}'`, `+ "${suffix}"`] : [];
  return [...starts.flatMap((start) => [`${start}\${`, `${start}' +`, `${start}" +`]), ...ends];
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function lineAround(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(text.lastIndexOf('\n', offset) + 1, end < 0 ? undefined : end);
}

/** Whether the key at `start` stands by itself, and is not a part of a longer path. */
function standsAlone(key: string, text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 10), start), text.slice(end, end + 2)];
  if (/^(?:[\w/#?&=%{-]|\.\w)/.test(after)) return false;
  // No request has a fragment, so a URL that ends in one was made of the key.
  if (/[\w/.-]$/.test(before))
    return key.includes('#') && END_OF_URL.test(text.slice(Math.max(0, start - 200), start));
  if (/[#?{*]|\/\.\.\//.test(key)) return true;
  // A plain path is also a URL, a route of a page or a folder, so it counts only as a whole string.
  const isWhole =
    (QUOTE.test(before.slice(-1)) && before.endsWith(after.charAt(0))) || AFTER_METHOD.test(before);
  return isWhole && (key !== '/' || ABOUT_AN_API.test(lineAround(text, start)));
}

/** How a text may hold a key. */
type Form = 'key' | 'pointer' | 'piece';

function isMention(form: Form, key: string, text: string, start: number, end: number): boolean {
  if (form === 'piece') return true;
  return form === 'pointer' ? END_OF_STEP.test(text.charAt(end)) : standsAlone(key, text, start, end);
}

/** Finds, in any text, the keys that the documents had and no longer have. */
export class GoneKeys {
  private readonly spellings = new Map<string, { key: string; form: Form }>();
  private readonly pattern: RegExp;

  constructor(migrations: readonly Migration[]) {
    for (const { keysBefore, keysAfter } of migrations) {
      const kept = new Set(keysAfter);
      for (const key of keysBefore.filter((each) => !kept.has(each))) {
        this.add(key, 'key', [unescaped(key).text]);
        this.add(key, 'pointer', pointersTo(key));
        this.add(key, 'piece', piecesOf(key));
      }
    }
    const longestFirst = [...this.spellings.keys()].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(longestFirst.map(escaped).join('|') || '(?!)', 'g');
  }

  in(written: string): Mention[] {
    const { text, offsetOf } = unescaped(written);
    return [...text.matchAll(this.pattern)].flatMap(({ 0: found, index }) => {
      const spelling = this.spellings.get(found);
      if (!spelling || !isMention(spelling.form, spelling.key, text, index, index + found.length)) return [];
      return { offset: offsetOf(index), key: spelling.key, isQuoted: QUOTE.test(text.charAt(index - 1)) };
    });
  }

  private add(key: string, form: Form, spellings: readonly string[]): void {
    for (const spelling of spellings)
      if (!this.spellings.has(spelling)) this.spellings.set(spelling, { key, form });
  }
}

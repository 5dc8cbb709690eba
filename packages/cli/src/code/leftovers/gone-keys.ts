import { openapi } from '@oas-xform/core';
import type { Migration } from '../migration/migration';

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

/** As a string may escape it. */
const spellingsOf = (key: string): string[] => [
  key,
  key.replaceAll("'", "\\'"),
  key.replaceAll('"', '\\"'),
  key.replaceAll('/', '\\/'),
  key.replaceAll('&', '&amp;'),
];

/** The text around a name in `/pets#${name}` and `'/pets#' + name`, or around a path in `${path}#Add`. */
function piecesOf(key: string): string[] {
  const { path, suffix } = openapi.splitKey(key);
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
  if (/[\w/.-]$/.test(before) || /^(?:[\w/#?&=%{-]|\.\w)/.test(after)) return false;
  if (/[#?{*]/.test(key)) return true;
  // A plain path is also a URL, a route of a page or a folder, so it counts only as a whole string.
  const isWhole =
    (QUOTE.test(before.slice(-1)) && before.endsWith(after.charAt(0))) || AFTER_METHOD.test(before);
  return isWhole && (key !== '/' || ABOUT_AN_API.test(lineAround(text, start)));
}

/** Finds, in any text, the keys that the documents had and no longer have. */
export class GoneKeys {
  private readonly keys = new Map<string, string>();
  private readonly pieces = new Map<string, string>();
  private readonly pattern: RegExp;

  constructor(migrations: readonly Migration[]) {
    for (const { keysBefore, keysAfter } of migrations) {
      const kept = new Set(keysAfter);
      for (const key of keysBefore.filter((each) => !kept.has(each))) {
        for (const spelling of spellingsOf(key)) this.keys.set(spelling, key);
        for (const piece of piecesOf(key)) if (!this.pieces.has(piece)) this.pieces.set(piece, key);
      }
    }
    const longestFirst = [...this.keys.keys(), ...this.pieces.keys()].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(longestFirst.map(escaped).join('|') || '(?!)', 'g');
  }

  in(text: string): Mention[] {
    return [...text.matchAll(this.pattern)].flatMap(({ 0: found, index: offset }) => {
      const whole = this.keys.get(found);
      const key = whole ?? this.pieces.get(found) ?? '';
      if (whole !== undefined && !standsAlone(whole, text, offset, offset + found.length)) return [];
      return { offset, key, isQuoted: QUOTE.test(text.charAt(offset - 1)) };
    });
  }
}

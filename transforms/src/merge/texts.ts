import { groupBy, type Overload } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { literal, listBriefly } from './markdown';
import { ifAllAgree, type MergeContext, type Rule } from './rules';

/** Merges the descriptions of several overloads into one. */

/** A combined description may have at most this many characters, and this many different texts. */
const LONGEST = 600;
const MOST = 12;

/** Normalises a text for comparison: it drops letter case, extra spaces and the final punctuation. */
const wordingOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[.! ]+$/, '');

/** Groups texts that are equal once normalised. A text such as "Success (OK)" also absorbs "Success" and "OK". */
function sayingsOf(byText: ReadonlyMap<string, readonly Overload[]>): Saying[] {
  const sayings = new Map<string, Saying>();
  const add = (wording: string, { text, overloads }: Saying): void => {
    const known = sayings.get(wording);
    const isPreferred = !known || (isDefault({ text, overloads }) && wordingOf(text) === wording);
    sayings.set(wording, {
      text: isPreferred ? text : known.text,
      overloads: [...(known?.overloads ?? []), ...overloads],
    });
  };
  for (const [text, overloads] of byText) add(wordingOf(text), { text, overloads });
  for (const wording of sayings.keys()) {
    const [, ...parts] = wording.endsWith(')') ? (/^(.+) \(([^()]+)\)$/.exec(wording) ?? []) : [];
    for (const part of parts.map(wordingOf)) {
      const shorter = sayings.get(part);
      if (shorter) add(wording, shorter);
      sayings.delete(part);
    }
  }
  return [...sayings.values()];
}

export const saidOnce = (texts: readonly string[]): string[] =>
  sayingsOf(new Map(texts.map((text) => [text, []]))).map(({ text }) => text);

/** Splits a text into paragraphs. One with fenced code stays whole, since code may contain blank lines. */
const paragraphsOf = (text: string): string[] => (/```|~~~/.test(text) ? [text] : text.split(/\n\n(?=\S)/));

const isBrief = (text: string): boolean => text.length <= 80 && !text.includes('\n');

/** A text, and the overloads that have it. */
interface Saying {
  readonly text: string;
  readonly overloads: readonly Overload[];
}

const isDefault = ({ overloads }: Saying): boolean =>
  overloads.some(({ fragment }) => fragment === undefined);

export const namesOf = (overloads: readonly Overload[]): string =>
  listBriefly(overloads.map((overload) => `**${literal(model.nameOf(overload))}**`));

/**
 * Writes the text of the default overload, or else the paragraphs that all share, and then a bullet for what each other
 * overload adds. Returns undefined if that would be too long.
 */
function attributed(sayings: readonly Saying[]): string | undefined {
  const paragraphs = sayings.map(({ text }) => paragraphsOf(text));
  const wordings = paragraphs.map((own) => own.map(wordingOf));
  const isCommon = (paragraph: string): boolean =>
    wordings.every((own) => own.includes(wordingOf(paragraph)));
  const opening = (paragraphs[0] ?? []).filter((paragraph) => sayings.some(isDefault) || isCommon(paragraph));
  const said = new Set(opening.map(wordingOf));
  const additions = paragraphs.map((own) => own.filter((each) => !said.has(wordingOf(each))).join('\n\n'));
  if ([...opening, ...additions].join('').length > LONGEST) return undefined;
  // If the opening ends in a `-` list, the same marker would continue that list.
  const marker = /^- /m.test(opening.at(-1) ?? '') ? '*' : '-';
  const bullets = sayings.flatMap(({ overloads }, index) => {
    const text = (additions[index] ?? '')
      .replace(/^(?=[-*+>|#] |```|~~~|\d+\. )/, '\n')
      .replace(/\n(?=.)/g, '\n  ');
    return text === '' ? [] : `${marker} ${namesOf(overloads)}:${text.startsWith('\n') ? '' : ' '}${text}`;
  });
  return [...opening, bullets.join('\n')].join('\n\n').trim();
}

/** Combines texts, of which the default overload's comes first. If all together are too long, that one stands alone. */
function joined(sayings: readonly Saying[]): string {
  const texts = sayings.map(({ text }) => text);
  const areBrief = texts.every(isBrief);
  if (areBrief && texts.length <= 3 && texts.every((text) => !text.endsWith('.'))) return texts.join(' / ');
  const whole = sayings.length <= MOST ? attributed(sayings) : undefined;
  if (whole !== undefined) return whole;
  if (sayings.some(isDefault)) return texts[0] ?? '';
  if (areBrief) return `${texts.slice(0, 5).join(' / ')}, or one of ${texts.length - 5} others`;
  return texts.reduce((shortest, text) => (text.length < shortest.length ? text : shortest));
}

/** The rule for descriptions: it keeps every different text, starting with that of the default overload. */
export const allTexts: Rule<MergeContext> = (field, { merger }) => {
  const agreed = ifAllAgree(field, undefined);
  if (agreed) return agreed;
  const byText = groupBy(
    field.values,
    ({ node }) => tree.stringOf(node)?.trim() ?? '',
    ({ owner }) => merger.overloads[owner] as Overload,
  );
  byText.delete('');
  const sayings = sayingsOf(byText).sort((a, b) => Number(isDefault(b)) - Number(isDefault(a)));
  if (sayings.length > 1) return tree.nodeOf(joined(sayings));
  return (
    field.values.find(({ node }) => tree.stringOf(node)?.trim() === sayings[0]?.text) ?? field.values[0]
  )?.node;
};

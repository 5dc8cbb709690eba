import type { Overload, Parameter } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mediaTypesApart, type Condition } from './conditions';
import { code, firstSentence, link, literal, oneLine, listBriefly } from './markdown';
import type { Merger } from './merger';
import { PLACE_NAMES } from './tag';
import { saidOnce } from './texts';

/** Writes the summary and the description of a merged operation. */

const LONGEST_SUMMARY = 100;
const MOST_TITLES = 4;

/** `Answer a prompt` also covers `Answer a prompt (stream)`, which alone would describe only one overload. */
function withoutQualified(titles: readonly string[]): string[] {
  const all = new Set(titles);
  return titles.filter((title) => !all.has(/^(.+) \([^()]+\)$/.exec(title)?.[1] ?? ''));
}

/** Builds the summary from the overloads' summaries or ids. Labels such as `v2` do not say what an operation does. */
export function summaryOf({ overloads, selection: { tag } }: Merger): string {
  const titles = overloads.map(
    ({ operation }) => tree.textAt(operation, 'summary') || tree.textAt(operation, 'operationId'),
  );
  const summaries = overloads.flatMap(({ operation }) => tree.textAt(operation, 'summary') || []);
  const known = titles.every((title) => title !== undefined) ? titles : summaries;
  const said = saidOnce(withoutQualified(known.map(oneLine)));
  const joined = said.join(' / ');
  if (said.length > 0 && said.length <= MOST_TITLES && joined.length <= LONGEST_SUMMARY) return joined;
  const main =
    titles[overloads.findIndex(({ fragment }) => fragment === undefined)] ?? (tag ? undefined : titles[0]);
  const others = overloads.length - 1;
  if (main)
    return `${oneLine(main).replace(/\.$/, '')} (and ${others} more operation${others > 1 ? 's' : ''})`;
  return `${overloads.length} operations${tag ? `, by ${oneLine(tag.name)}` : ''}`;
}

const lettersOf = (text: string): string =>
  text.toLowerCase().replace(/^[ -~]*$/.test(text) ? /[^a-z\d]+/g : /[^\p{L}\p{N}]+/gu, '');

function conditionText({ name, value }: Condition, isTag: boolean): string {
  if (value === undefined) return code(name);
  return (typeof value === 'string' ? [value] : value)
    .map((each) => code(isTag ? each : `${name}=${each}`))
    .join(' or ');
}

/**
 * Whether an overload's name only repeats its selector, as `cmd=lock`, `lock` and `GET_Lock` repeat the value `lock`.
 */
function isRepetition(overload: Overload, conditions: readonly Condition[]): boolean {
  if (conditions.length === 0) return false;
  const id = tree.textAt(overload.operation, 'operationId');
  const letters = lettersOf(openapi.percentDecode(model.nameOf(overload)));
  return conditions.some(({ name, value = name }) => {
    const own = typeof value === 'string' ? lettersOf(value) : '';
    if (own === '') return false;
    return id === undefined
      ? letters.includes(own)
      : letters === own || letters === overload.method.toLowerCase() + own;
  });
}

function gistOf({ operation }: Overload, usesDescription: boolean): string | undefined {
  const summary = tree.textAt(operation, 'summary');
  if (summary) return literal(summary);
  return usesDescription ? firstSentence(tree.textAt(operation, 'description') ?? '') : undefined;
}

function mediaTypeTexts(merger: Merger): (string | undefined)[] {
  const { own, areSent } = mediaTypesApart(merger);
  return own.map((types) =>
    types.length > 0 ? `${areSent ? 'takes' : 'returns'} ${types.map(code).join(' or ')}` : undefined,
  );
}

/**
 * Describes the parameters that each overload requires, unless the merged operation or a condition already shows it.
 */
function needsOf({ declared, conditions, exploded }: Merger): (string | undefined)[] {
  const hasOwnPlace = (place: string): boolean =>
    place === 'path' || place === 'body' || (exploded !== undefined && place === 'query');
  const required = declared.map((list) => list.filter((each) => each.required && !hasOwnPlace(each.place)));
  const counts = new Map<string, number>();
  for (const { id } of required.flat()) counts.set(id, (counts.get(id) ?? 0) + 1);
  return required.map((list, owner) => {
    const isSaid = ({ id }: Parameter): boolean =>
      counts.get(id) === declared.length ||
      conditions[owner]?.some((condition) => condition.id === id) === true;
    const names = list.filter((each) => !isSaid(each)).map(({ name }) => code(name));
    return names.length > 0 ? `needs ${listBriefly(names, 5)}` : undefined;
  });
}

interface Bullet {
  readonly name: string | undefined;
  readonly conditions: readonly string[];
  /** Further facts for a caller, such as `deprecated`. */
  readonly notes: readonly (string | undefined)[];
  readonly gist: string | undefined;
  readonly documentation: string | undefined;
}

function lineOf({ name, conditions, notes, gist, documentation }: Bullet): string {
  const head = `**${name === undefined ? conditions.join(', ') : literal(name)}**`;
  const asides = [...(name === undefined ? [] : conditions), ...notes].filter(Boolean);
  const isNews = gist !== undefined && ![name ?? '', ...conditions].map(lettersOf).includes(lettersOf(gist));
  const more = documentation === undefined ? '' : ` (${link('documentation', documentation)})`;
  return `- ${head}${asides.length > 0 ? ` (${asides.join(', ')})` : ''}${isNews ? `: ${gist}` : ''}${more}`;
}

/** Builds the description: the text that all overloads have (`shared`), if any, and then a list of the overloads. */
export function descriptionOf(merger: Merger, shared: string | undefined): string {
  const { overloads, selection, specification } = merger;
  const { tag } = selection;
  const mediaTypes = tag ? [] : mediaTypeTexts(merger);
  const needs = needsOf(merger);
  const gists = overloads.map((overload) => gistOf(overload, shared === undefined));
  const urls = overloads.map(({ operation }) => tree.textAt(tree.get(operation, 'externalDocs'), 'url'));
  const isSummary = gists.every((gist) => gist === gists[0]) && tree.has(overloads[0].operation, 'summary');
  const urlsDiffer = urls.some((url) => url !== urls[0]);
  const lines = overloads.map((overload, index) => {
    const own = merger.conditions[index] ?? [];
    const negated = tag ? [] : model.negatedSelectors(overload, specification);
    const conditions = [
      ...own.map((condition) => conditionText(condition, tag !== undefined)),
      ...negated.map((condition) => `without ${conditionText(condition, false)}`),
    ];
    return lineOf({
      name: isRepetition(overload, [...own, ...negated]) ? undefined : model.nameOf(overload),
      conditions,
      notes: [mediaTypes[index], model.isDeprecated(overload) ? 'deprecated' : undefined, needs[index]],
      gist: isSummary ? undefined : gists[index],
      documentation: urlsDiffer ? urls[index] : undefined,
    });
  });
  const heading = `One of ${overloads.length} operations${tag ? `, chosen by the ${PLACE_NAMES[tag.place]} ${code(tag.name)}` : ''}:`;
  return `${shared === undefined ? '' : `${shared.trimEnd()}\n\n`}${heading}\n\n${lines.join('\n')}`;
}

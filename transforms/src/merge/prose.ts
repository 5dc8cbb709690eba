import {
  isDeprecated,
  nameOf,
  requestContent,
  responseContent,
  tellingSelectors,
  textAt,
  type Overload,
  type Selector,
} from '@oas-xform/core';
import type { Merger } from './merger';
import { PLACE_NAMES } from './tag';

/** The words of a merged operation. */

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Text from the document stays text: it cannot open a link, a tag or a list. */
const literal = (text: string): string =>
  oneLine(text).replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');

function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 || text === '' ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}

/** The summary, or the first sentence of the description if that is short. */
function gist({ operation }: Overload): string | undefined {
  const summary = textAt(operation, 'summary');
  if (summary) return summary;
  const opening = oneLine(
    (textAt(operation, 'description') ?? '')
      .slice(0, 400)
      .replace(/<[^>]*>/g, '')
      .split(/\n\s*\n/, 1)
      .join(),
  );
  return /^.{1,140}?(?:[.!?](?= |$)|$)/.exec(opening)?.[0];
}

const condition = ({ name, value }: Selector): string =>
  code(value === undefined ? name : `${name}=${value}`);

/** For each overload, the selectors that set it apart. */
export function conditionsOf({ telling: { selectors, tag } }: Merger): Selector[][] {
  if (!tag) return selectors.length > 1 ? tellingSelectors(selectors) : [];
  const { id, name, place } = tag;
  return tag.values.map((value) => [{ id, name, place, value, stated: true, constant: undefined }]);
}

/** For each overload, the media types that no other has: those of the request if there are any. */
export function ownMediaTypes({
  overloads,
  specification,
}: Pick<Merger, 'overloads' | 'specification'>): string[][] {
  const own = (lists: readonly (readonly { mediaType: string }[])[]): string[][] => {
    // An overload with no content at all is chosen by no media type, and ruled out by none.
    if (lists.some((list) => list.length === 0)) return lists.map(() => []);
    const sets = lists.map((list) => [
      ...new Set(list.map(({ mediaType }) => mediaType.replace(/\s*;\s*charset=[^;]*/i, ''))),
    ]);
    const counts = new Map<string, number>();
    for (const mediaType of sets.flat()) counts.set(mediaType, (counts.get(mediaType) ?? 0) + 1);
    return sets.map((set) => set.filter((mediaType) => counts.get(mediaType) === 1));
  };
  const tellsApart = (lists: readonly string[][]): boolean =>
    lists.filter((list) => list.length === 0).length <= 1;
  const sent = own(
    overloads.map(({ operation, parameters }) => requestContent(operation, parameters, specification)),
  );
  if (tellsApart(sent)) return sent;
  const accepted = own(
    overloads.map(({ operation }) =>
      responseContent(operation, specification).filter(({ status }) => !/^[45]/.test(status)),
    ),
  );
  return tellsApart(accepted) ? accepted : [];
}

export function summaryOf({ overloads, telling: { tag } }: Merger): string {
  const joined = [
    ...new Set(
      overloads.map((overload) => oneLine(textAt(overload.operation, 'summary') ?? nameOf(overload))),
    ),
  ].join(' / ');
  return joined.length <= 100
    ? joined
    : `${overloads.length} operations${tag ? `, by ${oneLine(tag.name)}` : ''}`;
}

export function descriptionOf(merger: Merger): string {
  const { overloads, telling } = merger;
  const { tag } = telling;
  const conditions = conditionsOf(merger);
  const mediaTypes = tag ? [] : ownMediaTypes(merger);
  const lines = overloads.map((overload, index) => {
    const when = tag ? [code(tag.values[index] ?? '')] : (conditions[index] ?? []).map(condition);
    const notes = [
      ...(when.length > 0 ? when : (mediaTypes[index] ?? []).map(code)),
      ...(isDeprecated(overload) ? ['deprecated'] : []),
    ];
    const text = gist(overload);
    return `- **${literal(nameOf(overload))}**${notes.length > 0 ? ` (${notes.join(', ')})` : ''}${text ? `: ${literal(text)}` : ''}`;
  });
  const heading = `One of ${overloads.length} operations${tag ? `, chosen by the ${PLACE_NAMES[tag.place]} ${code(tag.name)}` : ''}:`;
  return `${heading}\n\n${lines.join('\n')}`;
}

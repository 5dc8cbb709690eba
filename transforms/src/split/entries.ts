import { describeUnknown, likelyName, type Message } from '@oas-xform/core';
import type { Case } from './cases/case';
import { essenceOf } from './content/media-types';
import type { Answer } from './pairing/answers';
import { placeOf, type Subject } from './subject';

/** The `splits` of the configuration, which say what no evidence shows. */

export interface OverloadEntry {
  operationId?: string | undefined;
  summary?: string | undefined;
  /** The success responses of the overload, each by a member's name, a media type or a status. */
  response?: string | number | readonly (string | number)[] | undefined;
}

export interface SplitEntry {
  /** The `operationId` of the operation to split. For one that has none, its method and path, as in `GET /reports`. */
  operation: string;
  /** What to split it by, as for `splitBy`. */
  by: string;
  /** The keys are values, media types or member names. */
  overloads?: Readonly<Record<string, OverloadEntry>> | undefined;
}

const MOST_LISTED = 40;

/** Says what is wrong with a name in an entry, and lists the real ones. */
export function unknownName(kind: string, written: string, names: readonly string[], where: string): Message {
  const real = [...new Set(names)];
  const likely = likelyName(written, real);
  const listed = [...new Set([likely ?? [], real].flat())].slice(0, MOST_LISTED);
  const { cause, hint } = describeUnknown(kind, written, real.length > MOST_LISTED ? listed : real);
  const more = real.length > MOST_LISTED ? `, or one of ${real.length - MOST_LISTED} more` : '';
  return {
    code: 'bad-split',
    cause: `${where}: ${cause}`,
    hint: real.length > 0 ? hint + more : `there is no ${kind} to name`,
  };
}

export const whereOf = ({ operation, by }: SplitEntry): string => `the split of ${operation} by ${by}`;

/** Returns what an entry says of each case. */
export function settingsFor(entry: SplitEntry, cases: readonly Case[], subject: Subject): OverloadEntry[] {
  const settings = new Map<Case, OverloadEntry>();
  for (const [name, setting] of Object.entries(entry.overloads ?? {})) {
    const found =
      cases.find(({ aliases }) => aliases[0] === name) ?? cases.find(({ aliases }) => aliases.includes(name));
    const real = cases.flatMap(({ aliases }) => aliases[0] ?? []);
    if (!found)
      return subject.specification.fail(
        placeOf(subject),
        unknownName('overload', name, real, whereOf(entry)),
      );
    if (settings.has(found)) {
      subject.specification.fail(placeOf(subject), {
        code: 'bad-split',
        cause: `${whereOf(entry)} names the overload ${found.aliases[0] ?? name} twice, the second time as ${name}`,
        hint: 'put the two together',
      });
    }
    settings.set(found, setting);
  }
  return cases.map((each) => settings.get(each) ?? {});
}

const isCalled = ({ status, mediaType, names, tag, label }: Answer, name: string): boolean =>
  [
    status,
    mediaType,
    mediaType && essenceOf(mediaType),
    names.name,
    names.title,
    label,
    ...(tag?.values ?? []),
  ].includes(name);

/** Returns the answers that the `response` of an overload names. */
export function answersNamed(
  entry: SplitEntry,
  { response = [] }: OverloadEntry,
  answers: readonly Answer[],
  subject: Subject,
): Answer[] {
  const wanted = [response].flat().map(String);
  const missing = wanted.find((name) => !answers.some((answer) => isCalled(answer, name)));
  if (missing === undefined) return answers.filter((answer) => wanted.some((name) => isCalled(answer, name)));
  const real = [
    ...answers.flatMap(({ alternatives, label, names }) => (alternatives ? label : (names.name ?? []))),
    ...answers.flatMap(({ mediaType }) => mediaType ?? []),
    ...answers.map(({ status }) => status),
  ];
  return subject.specification.fail(
    placeOf(subject),
    unknownName('success response', missing, real, whereOf(entry)),
  );
}

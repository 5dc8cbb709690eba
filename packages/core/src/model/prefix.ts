import { groupBy } from '../group-by';
import { claim } from '../openapi/names';
import { splitKey, variablesOf } from '../openapi/template';
import { checksumOf } from '../record/checksum';
import { RECORDS } from '../record/table';
import { textAt } from '../source/tree/access';
import { nodeOf } from '../source/tree/build';
import { fragmentOf } from './fragment';
import type { PathItem } from './path-item';

/**
 * The labels of `dot-segments`, as in `/AddMember/../teams/{id}`. The encoding writes them into keys and the router's
 * `rewrite` into URLs, so both take them from here.
 */

const prefixFor = (label: string): string => `/${label}/..`;

/** Gives `AddMember` for `/AddMember/..`. */
export const labelIn = (prefix: string): string => prefix.slice('/'.length, -'/..'.length);

const withChecksum = (label: string, fragment: string): string =>
  `${label || 'overload'}-${checksumOf(nodeOf(fragment)).slice(-4)}`;

/**
 * Spells a fragment with letters, digits, `-` and `_`: `Action=Send` gives `Action-Send`, and `v1.2` gives `v1_2`.
 * Where other characters have to go, a checksum keeps the label apart from those of similar fragments.
 */
function labelOf(fragment: string): string {
  const spelled = fragment
    .replace(/(?<=^|&)!/g, 'no-')
    .replace(/!(?=&|$)/g, '')
    .replace(/!==?/g, '-not-')
    .replace(/==?/g, '-')
    .replaceAll('&', '--')
    .replace(/[. ]/g, '_');
  if (/^[\w-]+$/.test(spelled)) return spelled;
  const words =
    spelled
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[\w-]+/g) ?? [];
  return withChecksum(words.join('-'), fragment);
}

/** The label that a key asks for, and the text that it is made from. */
interface Wish {
  readonly label: string;
  readonly source: string;
}

function wishOf({ entry }: PathItem, keepsPlainKey: boolean): Wish | undefined {
  const noted = splitKey(`${textAt(entry.value, RECORDS.suffix.key) ?? ''}/`).prefix;
  if (noted !== '') return { label: labelIn(noted), source: labelIn(noted) };
  if (keepsPlainKey) return undefined;
  const names = (): string[] => variablesOf(entry.key).map(({ name }) => name);
  const source = fragmentOf(entry.key) ?? names().join('-');
  return { label: labelOf(source), source };
}

/**
 * The prefix for each item of a family in the common form. It is empty for the default overload. A label depends on
 * its own fragment alone, unless two would be equal. Letter case does not count there, since many routers ignore it.
 */
export function prefixesOf(items: readonly PathItem[]): string[] {
  const bare = items.filter(({ entry }) => fragmentOf(entry.key) === undefined);
  // Beside overloads, `/d/{id}` and `/d/{key}` cannot both stay: a server would see only the first.
  const plain = new Set(bare.length === items.length ? bare : bare.slice(0, 1));
  const wishes = items.map((item) => wishOf(item, plain.has(item)));

  const rivals = groupBy(wishes, (wish) => wish?.label.toLowerCase());
  const taken = new Set<string>();
  return wishes.map((wish) => {
    if (!wish) return '';
    const { label, source } = wish;
    const alike = rivals.get(label.toLowerCase()) ?? [];
    // Of rivals, the one whose fragment is the label as it stands keeps it.
    const keeper = alike.length === 1 ? wish : alike.find((each) => each?.source === each?.label);
    return prefixFor(claim(taken, wish === keeper ? label : withChecksum(label, source)));
  });
}

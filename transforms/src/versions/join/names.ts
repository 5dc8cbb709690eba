import { suffixOf } from '../labels';
import { OPERATION_IDS, type Names } from '../renaming';
import { editionVersions, type Edition } from './compare';
import type { Input } from './inputs';
import { isOperation, operationIdsIn } from './parts';

/** A component or operation that was renamed because a newer one has its name. */
export interface Renaming {
  /** A section of the components, such as `schemas`, or `operationIds`. */
  section: string;
  from: string;
  to: string;
  /** The versions that have it. */
  versions: string[];
}

function namesIn({ newest }: Edition): { section: string; name: string }[] {
  const ids = operationIdsIn(newest).map((name) => ({ section: OPERATION_IDS, name }));
  return isOperation(newest)
    ? ids
    : [{ section: newest.component.section.name, name: newest.component.entry.key }, ...ids];
}

/** Resolves name clashes: the newest keeps the name, and the others get their first version as a suffix. */
export function chooseNames(
  inputs: readonly Input[],
  editions: readonly Edition[],
): { renamings: Renaming[]; names: Map<Input, Names> } {
  const ageOf = new Map(inputs.map((input, index) => [input, -index]));
  const claims = editions
    .toSorted((a, b) => (ageOf.get(a.newest.input) ?? 0) - (ageOf.get(b.newest.input) ?? 0))
    .flatMap((edition) => namesIn(edition).map((named) => ({ edition, ...named })));
  // New names must differ in more than letter case, since code generators make a file for each name.
  const taken = new Set(claims.map(({ section, name }) => `${section}/${name}`.toLowerCase()));
  const holders = new Map<string, Set<Input>>();
  const names = new Map(inputs.map((input) => [input, new Map<string, Map<string, string>>()]));
  const renamings: Renaming[] = [];

  for (const { edition, section, name } of claims) {
    const id = `${section}/${name}`;
    const earlier = holders.get(id);
    const own = edition.parts.map(({ input }) => input);
    holders.set(id, new Set([...(earlier ?? []), ...own]));
    // A name that is repeated within one input is left as it is.
    if (!earlier || earlier.has(edition.newest.input)) continue;
    const versions = editionVersions(edition);
    const wanted = name + suffixOf(versions[0] ?? '');
    let to = wanted;
    for (let number = 2; taken.has(`${section}/${to}`.toLowerCase()); number++) to = `${wanted}_${number}`;
    taken.add(`${section}/${to}`.toLowerCase());
    for (const sections of own.flatMap((input) => names.get(input) ?? []))
      sections.set(section, (sections.get(section) ?? new Map<string, string>()).set(name, to));
    renamings.push({ section, from: name, to, versions });
  }
  return { renamings, names };
}

import { familiesOf, type PathItem, type Replacement } from '../model/path-item';
import { linksOf, type Link } from '../openapi/links';
import { effectiveParameters, operationsOf } from '../openapi/operation';
import { listedOperations } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import { splitKey, variablesOf } from '../openapi/template';
import { textAt } from '../source/access';
import { editable, updateAt, withEntries, withKey } from '../source/build';
import type { Node } from '../source/node';

/** When keys of one shape become one, or come apart again, path parameters get other names. */

export interface Rename {
  from: string;
  to: string;
}

const namesIn = (key: string): string[] => variablesOf(splitKey(key).path).map(({ name }) => name);

/** The parameters that have another name in one key than in another of the same shape. */
export function renamesBetween(from: string, to: string): Rename[] {
  const [before, after] = [namesIn(from), namesIn(to)];
  if (before.length !== after.length) return [];
  return before.flatMap((name, index) =>
    name === after[index] ? [] : { from: name, to: after[index] ?? name },
  );
}

/** The renames that the operations of one method have gone through. */
export function renamesIn({ before, after }: Replacement, method: string): Rename[] {
  const keysOf = (items: readonly PathItem[]): string[] =>
    items
      .filter(({ entry }) => operationsOf(entry.value).some(({ key }) => key === method))
      .map(({ entry }) => entry.key);
  const [sources, targets] = [keysOf(before), keysOf(after)];
  if (!sources.some((key) => key.includes('{'))) return [];
  const kept = new Set(targets.map((key) => namesIn(key).join()));
  const renames = sources.flatMap((key) =>
    kept.has(namesIn(key).join()) ? [] : renamesBetween(key, targets[0] ?? key),
  );
  return [...new Map(renames.map((rename) => [`${rename.from} ${rename.to}`, rename])).values()];
}

interface Target {
  readonly key: string;
  /** The names of its parameters that are not in the path. */
  readonly others: readonly string[];
}

function targetOf({ id, place }: Link, specification: Specification): Target | undefined {
  for (const { entry } of familiesOf(specification).flatMap(({ items }) => items)) {
    if (id === undefined && entry.key !== place?.[1]) continue;
    const found = listedOperations(entry.value, specification).find(({ operation, path }) =>
      id === undefined ? path.join() === place?.slice(2).join() : textAt(operation, 'operationId') === id,
    );
    if (!found) continue;
    const others = effectiveParameters(entry.value, found.operation, specification).filter(
      (each) => each.place !== 'path',
    );
    return { key: entry.key, others: others.map(({ name }) => name) };
  }
  return undefined;
}

/** A link names a parameter as `id`, or as `path.id` where that would not be clear. */
function renamedKeys(parameters: Node, before: Target, after: Target): Node {
  const names = new Map<string, string>();
  for (const { from, to } of renamesBetween(before.key, after.key)) {
    names.set(`path.${from}`, `path.${to}`);
    if (!before.others.includes(from)) names.set(from, after.others.includes(to) ? `path.${to}` : to);
  }
  const holder = editable(parameters);
  const entries = holder.entries.map((entry) => withKey(entry, names.get(entry.key) ?? entry.key));
  return entries.every((entry, index) => entry === holder.entries[index])
    ? parameters
    : withEntries(holder, entries);
}

const hasRenames = ({ before, after }: Replacement): boolean =>
  new Set(
    [...before, ...after].map(({ entry }) => (entry.key.includes('{') ? namesIn(entry.key).join() : '')),
  ).size > 1;

/** A link may have moved, but its parameters were read from the same place. */
const identityOf = ({ parameters }: Link): object => parameters.origin ?? parameters;

/** Makes the links of `after`, which have followed their targets already, use the names that those have now. */
export function followRenames(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
): Specification {
  if (!replacements.some(hasRenames)) return after;
  const earlier = new Map(linksOf(before).map((link) => [identityOf(link), link]));
  return (earlier.size > 0 ? linksOf(after) : []).reduce((result, link) => {
    const old = earlier.get(identityOf(link));
    const [was, is] = [old && targetOf(old, before), targetOf(link, after)];
    const renamed = was && is ? renamedKeys(link.parameters, was, is) : link.parameters;
    if (renamed === link.parameters) return result;
    return result.with(
      updateAt(result.rootOf(link.file), [...link.path, 'parameters'], () => renamed),
      link.file,
    );
  }, after);
}

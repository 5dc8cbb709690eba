import type { PathItem, Replacement } from '../model/path-item';
import { reusesNames } from '../openapi/expressions';
import { linksOf, parseLinkKey, type Link } from '../openapi/links';
import { parameterOf } from '../openapi/operation';
import { listedOperations } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { dig, fields, get, isTrue, items, keys, textAt, textsOf } from '../source/tree/access';
import { editable, omit, set, short, shortList, updateAt, withEntries, withKey } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import { namesIn } from './renamed-variables';

/**
 * Updates the `parameters` of links. A link names a parameter of its target as `id`, or as `path.id` if two have that
 * name. A merge can rename the parameter, or add another of the same name.
 */

/** On a link, this record lists the keys that we `qualified`, as in `path.id`. They revert once the name is unique. */
const NOTE = RECORDS.renamed.key;

interface LinkTarget {
  readonly key: string;
  /** Whether a row of its path item's record has `followed`, which says that links were updated for swapped names. */
  readonly isFollowed: boolean;
  /** The names of its path parameters, in order. */
  readonly variables: readonly string[];
  placesOf(name: string): string[];
}

function targetOf(
  key: string,
  holders: readonly (Node | undefined)[],
  specification: Specification,
): LinkTarget {
  const variables = namesIn(key);
  const others = holders
    .flatMap((holder) => items(get(holder, 'parameters')))
    .flatMap((node) => (specification.leadsSomewhere(node) ? parameterOf(node, specification) : []))
    .filter(({ place }) => place !== 'path');
  const placesOf = (name: string): string[] => [
    ...(variables.includes(name) ? ['path'] : []),
    ...new Set(others.flatMap((other) => (other.name === name ? other.place : []))),
  ];
  const rows = items(get(holders[0], RECORDS.paths.key));
  return { key, variables, placesOf, isFollowed: rows.some((row) => isTrue(get(row, 'followed'))) };
}

/** Returns a function that finds a link's target among some path items, as `specification` has them now. */
function targetsIn(
  pathItems: readonly PathItem[],
  specification: Specification,
): (link: Link) => LinkTarget | undefined {
  const targets = new Map<string, () => LinkTarget>();
  for (const { section, entry } of pathItems) {
    const pathItem = dig(specification.root, [section, entry.key]);
    for (const { operation, path } of listedOperations(pathItem, specification)) {
      const target = (): LinkTarget => targetOf(entry.key, [pathItem, operation], specification);
      const id = textAt(operation, 'operationId');
      if (id !== undefined && !targets.has(id)) targets.set(id, target);
      targets.set([section, entry.key, ...path].join('\n'), target);
    }
  }
  return ({ id, place = [] }) => targets.get(id ?? place.join('\n'))?.();
}

/** Returns the new text of a key in a link's `parameters`, and whether we had to qualify it to keep it unambiguous. */
function followKey(
  key: string,
  isQualified: boolean,
  before: LinkTarget,
  after: LinkTarget,
): { key: string; isQualified: boolean } {
  const { place: written, name: old } = parseLinkKey(key);
  const [place, another] = written === undefined ? before.placesOf(old) : [written];
  if (place === undefined || another !== undefined) return { key, isQualified };
  const isRenamable = place === 'path' && before.variables.length === after.variables.length;
  const name = (isRenamable ? after.variables[before.variables.indexOf(old)] : undefined) ?? old;
  const wantsBare = written === undefined || isQualified;
  const places = after.placesOf(name);
  if (written === undefined && !places.includes(place)) return { key, isQualified };
  const isClear = places.every((each) => each === place);
  return wantsBare && isClear
    ? { key: name, isQualified: false }
    : { key: `${place}.${name}`, isQualified: wantsBare };
}

function withQualified(link: Node, qualified: readonly string[]): Node {
  const note = get(link, NOTE);
  if (qualified.length > 0) return set(link, NOTE, short(set(note, 'qualified', shortList(qualified))));
  const rest = note && omit(note, 'qualified');
  return rest && keys(rest).length > 0 ? set(link, NOTE, rest) : omit(link, NOTE);
}

function followLink(link: Node, before: LinkTarget, after: LinkTarget): Node {
  const parameters = get(link, 'parameters') as Node;
  const noted = textsOf(get(get(link, NOTE), 'qualified'));
  const followed = new Map(
    fields(parameters).map(({ key }) => [key, followKey(key, noted.includes(key), before, after)]),
  );
  if ([...followed].every(([old, { key }]) => key === old)) return link;
  const holder = editable(parameters);
  const entries = holder.entries.map((entry) => withKey(entry, followed.get(entry.key)?.key ?? entry.key));
  return withQualified(
    set(link, 'parameters', withEntries(holder, entries)),
    [...followed.values()].flatMap(({ key, isQualified }) => (isQualified ? key : [])),
  );
}

/** Identifies a link across a step. The link may have moved, but its `parameters` have the same source position. */
const identityOf = ({ parameters }: Link): object => parameters.origin ?? parameters;

/** Updates the parameter names in the links of `after`, whose targets must have been updated already. */
export function followRenames(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
): Specification {
  const earlier = new Map(linksOf(before).map((link) => [identityOf(link), link]));
  if (earlier.size === 0) return after;
  const oldTarget = targetsIn(
    replacements.flatMap((each) => each.before),
    before,
  );
  const newTarget = targetsIn(
    replacements.flatMap((each) => each.after),
    after,
  );
  return linksOf(after).reduce((result, link) => {
    const old = earlier.get(identityOf(link));
    const [was, is] = [old && oldTarget(old), newTarget(link)];
    if (!was || !is) return result;
    // Release 0.1 did not update links, so without `followed` they already have the right names.
    if (reusesNames(was.key, is.key) && !was.isFollowed && !is.isFollowed) return result;
    const root = result.rootOf(link.file);
    const followed = updateAt(root, link.path, (node) => followLink(node as Node, was, is));
    return followed === root ? result : result.with(followed, link.file);
  }, after);
}

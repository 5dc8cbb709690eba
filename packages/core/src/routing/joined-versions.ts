import { partition } from '../group-by';
// A document that `join --by` made has a parameter that says which version a request is for. Each version is routed
// as a document of its own: an overload's rivals are only those of the same version.
import type { Overload } from '../model/overload';
import { parameterId, schemaOfParameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { get, items, textAt, textOf, textsOf } from '../source/tree/access';
import { keywordsOf } from './constraints';
import type { Field, Requirement, Target } from './runtime/table';

function versionField({ root }: Specification): Field | undefined {
  const [, place, name = ''] =
    /^(query|header)\.(.+)$/.exec(textAt(get(root, RECORDS.join.key), 'by') ?? '') ?? [];
  if (place === 'header') return { in: place, name: name.toLowerCase() };
  return place === 'query' ? { in: place, name } : undefined;
}

const joinedVersions = ({ root }: Specification): string[] =>
  items(get(get(root, RECORDS.join.key), 'versions')).flatMap((each) => textAt(each, 'version') ?? []);

export function isVersionParameter(id: string, specification: Specification): boolean {
  const field = versionField(specification);
  return field !== undefined && id === parameterId(field.in, field.name);
}

const bare = (version: string): string => version.replace(/^v(?=\d)|[^a-z\d]/gi, '');

/** Whether a fragment is only the label that `join` gave a version, as `#v2` is. */
export const isJoinLabel = (fragment: string, specification: Specification): boolean =>
  joinedVersions(specification).some((version) => bare(version) === bare(fragment));

/** Returns the versions that an overload serves, or undefined if it serves any. */
function versionsServedBy({ parameters }: Overload, specification: Specification): string[] | undefined {
  const parameter = parameters.find(({ id, required }) => required && isVersionParameter(id, specification));
  const keyword = keywordsOf([parameter && schemaOfParameter(parameter)], specification);
  const values = [textOf(keyword('const')) ?? textsOf(keyword('enum'))].flat();
  return values.length > 0 ? values : undefined;
}

function onlyFor(target: Target, field: Field, [value = '', ...otherValues]: readonly string[]): Target {
  const version: Requirement = {
    ...field,
    value,
    ...(otherValues.length > 0 && { otherValues }),
    isVersion: true,
  };
  return { ...target, selectors: [...(target.selectors ?? []), version] };
}

/**
 * Returns the table entries of each overload. It has just one, unless what sets it apart differs between versions.
 * `targetsAmong` builds the entries for a set of competing overloads.
 */
export function targetsByVersion<Rival extends { readonly overload: Overload }>(
  group: readonly Rival[],
  targetsAmong: (rivals: readonly Rival[]) => Target[],
  specification: Specification,
): Target[][] {
  const field = versionField(specification);
  if (!field || joinedVersions(specification).length === 0)
    return targetsAmong(group).map((target) => [target]);

  const served = new Map(group.map((rival) => [rival, versionsServedBy(rival.overload, specification)]));
  const versions = [
    ...new Set([...joinedVersions(specification), ...[...served.values()].flatMap((each) => each ?? [])]),
  ];
  const serves = (rival: Rival, version: string): boolean => served.get(rival)?.includes(version) ?? true;

  // Most versions of a group have the same overloads, so those are computed together.
  const targetsIn = new Map<string, Map<Rival | undefined, Target>>();
  for (const alike of partition(versions, (version) => group.map((rival) => serves(rival, version)).join())) {
    const rivals = group.filter((rival) => serves(rival, alike[0]));
    const targets = new Map(targetsAmong(rivals).map((target, at) => [rivals[at], target]));
    for (const version of alike) targetsIn.set(version, targets);
  }

  return group.map((rival) => {
    const uses = versions.flatMap((version) => {
      const target = targetsIn.get(version)?.get(rival);
      return target ? { version, target } : [];
    });
    return partition(uses, ({ target }) => JSON.stringify(target)).map((same) => {
      const own = same.map(({ version }) => version);
      return own.length === versions.length ? same[0].target : onlyFor(same[0].target, field, own);
    });
  });
}

/** Whether two entries serve a common version. */
export function shareAVersion(a: Target, b: Target): boolean {
  const [ours, theirs] = [a, b].map(({ selectors }) => {
    const version = selectors?.find(({ isVersion }) => isVersion);
    return version && [version.value, ...(version.otherValues ?? [])];
  });
  return !ours || !theirs || ours.some((version) => theirs.includes(version));
}

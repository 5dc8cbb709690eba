// A document that `join --by` made has a parameter that says which version a request is for.
import type { Overload } from '../model/overload';
import { parameterId, schemaOfParameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { get, items, textAt, textsOf } from '../source/access';
import type { Field, Requirement } from './runtime/table';

function versionField({ root }: Specification): Field | undefined {
  const [, place, name = ''] =
    /^(query|header)\.(.+)$/.exec(textAt(get(root, RECORDS.join.key), 'by') ?? '') ?? [];
  if (place === 'header') return { in: place, name: name.toLowerCase() };
  return place === 'query' ? { in: place, name } : undefined;
}

export function isVersionField(field: Field, specification: Specification): boolean {
  const version = versionField(specification);
  return version?.in === field.in && version.name === field.name;
}

/** That a request is for one of the versions that an overload serves. Nothing if it serves them all. */
function servedVersions({ parameters }: Overload, field: Field, specification: Specification): Requirement[] {
  const parameter = parameters.find(({ id }) => id === parameterId(field.in, field.name));
  const schema = parameter?.required ? specification.resolve(schemaOfParameter(parameter)) : undefined;
  const served = textsOf(get(schema, 'enum'));
  const servesAll = items(get(get(specification.root, RECORDS.join.key), 'versions')).every((each) =>
    served.includes(textAt(each, 'version') ?? ''),
  );
  const [value, ...otherValues] = served;
  if (value === undefined || servesAll) return [];
  return [{ ...field, value, ...(otherValues.length > 0 && { otherValues }) }];
}

/** Puts the versions that the overload serves in the place of any selector on that parameter, and marks them. */
export function withVersionRequirement(
  requirements: Requirement[],
  overload: Overload,
  specification: Specification,
): Requirement[] {
  const field = versionField(specification);
  if (!field) return requirements;
  const isVersion = (each: Field): boolean => isVersionField(each, specification);
  const served = servedVersions(overload, field, specification);
  const version = served.length > 0 ? served : requirements.filter(isVersion);
  return [
    ...requirements.filter((each) => !isVersion(each)),
    ...version.map((each) => ({ ...each, isVersion: true })),
  ];
}

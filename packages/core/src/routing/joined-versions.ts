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

/** The versions of the document that an overload does not serve. */
function versionsLacking(
  { operation, parameters }: Overload,
  field: Field,
  { root }: Specification,
): string[] {
  const parameter = parameters.find(({ id }) => id === parameterId(field.in, field.name));
  const allowed = textsOf(get(parameter && schemaOfParameter(parameter), 'enum'));
  const own = textsOf(get(operation, RECORDS.versions.key));
  if (own.length === 0 || !own.every((version) => allowed.includes(version))) return [];
  return items(get(get(root, RECORDS.join.key), 'versions'))
    .flatMap((each) => textAt(each, 'version') ?? [])
    .filter((version) => !allowed.includes(version));
}

/**
 * Marks the requirement that is about the version. An overload that serves several versions has none, since no one
 * value selects it, so it turns away each of the others instead.
 */
export function withVersionRequirements(
  requirements: Requirement[],
  overload: Overload,
  specification: Specification,
): Requirement[] {
  const field = versionField(specification);
  if (!field) return requirements;
  const isVersion = (each: Field): boolean => each.in === field.in && each.name === field.name;
  const lacking = requirements.some(isVersion) ? [] : versionsLacking(overload, field, specification);
  return [...requirements, ...lacking.map((value) => ({ ...field, value, negated: true }))].map((each) =>
    isVersion(each) ? { ...each, isVersion: true } : each,
  );
}

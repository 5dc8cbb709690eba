import type { Node, Specification } from '@oas-xform/core';
import type * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { insertParameters, mapParameters } from '../parameters';
import { allowedValues } from './identify/overloads';

/** The query parameter or header by which a request says its version. */
export interface VersionParameter {
  readonly place: string;
  readonly name: string;
}

/** Parses `query.NAME` or `header.NAME`. */
export function parseVersionParameter(text: string): VersionParameter | undefined {
  const [, place, name] = /^(query|header)s?\.(\S+)$/.exec(text) ?? [];
  return place === undefined || name === undefined ? undefined : { place, name };
}

export const declaredAs = (
  { place, name }: VersionParameter,
  parameters: readonly openapi.Parameter[],
): openapi.Parameter | undefined => parameters.find(({ id }) => id === openapi.parameterId(place, name));

/** Matches the fields that say which values a parameter takes. In Swagger 2.0 those include the schema keywords. */
const ABOUT_VALUES =
  /^(?:schema|content|examples?|x-example|type|format|enum|default|pattern|m(?:in|ax)(?:imum|Length))$/;

function allowing(parameter: Node, versions: readonly string[], { isSwagger }: Specification): Node {
  const schema = tree.mapping({ type: 'string', enum: tree.shortList(versions) });
  const plain = tree.set(
    tree.omit(parameter, (key) => ABOUT_VALUES.test(key)),
    'required',
    true,
  );
  return isSwagger
    ? schema.entries.reduce((result, entry) => tree.put(result, entry), plain)
    : tree.set(plain, 'schema', tree.short(schema));
}

/** Makes an operation require the version parameter, with one of these values. A shared parameter is copied first. */
export function requiringVersions(
  { operation, parameters }: Pick<model.Overload, 'operation' | 'parameters'>,
  wanted: VersionParameter,
  versions: readonly string[],
  specification: Specification,
): Node {
  const declared = declaredAs(wanted, parameters);
  if (declared?.required && allowedValues(declared, specification).join('\n') === versions.join('\n'))
    return operation;
  const isOwn =
    declared !== undefined && tree.items(tree.get(operation, 'parameters')).includes(declared.node);
  const base = !declared
    ? tree.mapping({ name: wanted.name, in: wanted.place })
    : isOwn && declared.node === declared.resolved
      ? declared.node
      : tree.detach(declared.resolved);
  const parameter = allowing(base, versions, specification);
  return isOwn
    ? mapParameters(operation, (node) => (node === declared.node ? parameter : node))
    : insertParameters(operation, [parameter], 'last');
}

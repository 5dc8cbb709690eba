import {
  detach,
  fields,
  get,
  isTrue,
  items,
  mapping,
  model,
  mapValues,
  nodeOf,
  omit,
  overloadOf,
  parameterOf,
  parametersOf,
  partsOf,
  propertyNames,
  propertySchemas,
  requiredIn,
  set,
  textAt,
  textOf,
  type Node,
  type Parameter,
  type Specification,
  type Step,
} from '@oas-xform/core';
import type { Part, Splitter } from '../path-items/scatter';
import { withOwnId } from './by-content';
import { mapField, mapMedia, narrow } from './narrow';
import { tagSchemas, unionOf, type Union } from './union';
import { constantSchema, mapParameters } from '../parameters';

/** Splits an operation whose body, or exploded query object, is a union that someone wrote by hand. */

interface Found {
  readonly union: Union;
  /** The exploded object, if the union is not in the body. */
  readonly object?: Parameter;
}

/** No request has a tag that is read-only. */
const isSent = ({ name, branches }: Union, specification: Specification): boolean =>
  !model.isReadOnly(tagSchemas(name, [...branches.values()], specification), specification);

export function findUnion(operation: Node, specification: Specification): Found | undefined {
  const follow = (node: Node | undefined): Node | undefined =>
    specification.leadsSomewhere(node) ? specification.resolve(node) : undefined;
  const parameters = items(get(operation, 'parameters')).flatMap((node) =>
    follow(node) ? parameterOf(node, specification) : [],
  );
  const body =
    follow(get(operation, 'requestBody')) ?? parameters.find(({ place }) => place === 'body')?.resolved;
  for (const holder of [body, ...fields(get(body, 'content')).map(({ value }) => follow(value))]) {
    const union = unionOf(get(holder, 'schema'), specification);
    if (union && isSent(union, specification)) return { union };
  }
  for (const object of parameters) {
    const { place, resolved } = object;
    const isExploded =
      place === 'query' &&
      (textAt(resolved, 'style') ?? 'form') === 'form' &&
      textOf(get(resolved, 'explode')) !== 'false';
    const union = isExploded ? unionOf(get(resolved, 'schema'), specification) : undefined;
    if (union) return { union, object };
  }
  return undefined;
}

/** The operation with one branch of the exploded object as plain parameters. */
function withQuery(
  operation: Node,
  object: Parameter,
  name: string,
  value: string | undefined,
  branch: Node,
  specification: Specification,
): Node {
  const parts = partsOf(branch, specification);
  const required = requiredIn(parts);
  const declared = new Set(
    parametersOf(operation, specification).flatMap((parameter) =>
      parameter.place === 'query' && parameter.id !== object.id ? parameter.name : [],
    ),
  );
  const parameters = [...new Set([...(value === undefined ? [] : [name]), ...propertyNames(parts)])]
    .filter((property) => !declared.has(property))
    .map((property) => {
      const schemas = propertySchemas(parts, property).map(detach);
      const isTag = property === name && value !== undefined;
      const schema = isTag
        ? constantSchema(value)
        : schemas.length > 1
          ? mapping({ allOf: schemas })
          : (schemas[0] as Node);
      const isRequired = isTag || (required.has(property) && isTrue(get(object.resolved, 'required')));
      return mapping({
        name: property,
        in: 'query',
        required: isRequired || undefined,
        description: get(schema, 'description'),
        schema: omit(schema, 'description'),
      });
    });
  const narrowed = mapParameters(operation, (node) =>
    value === undefined || parameterOf(node, specification).id !== `query.${name}`
      ? node
      : narrow(node, 'parameters', specification, (tag) => set(tag, 'schema', constantSchema(value))),
  );
  const list = items(get(narrowed, 'parameters')).flatMap((node) =>
    parameterOf(node, specification).id === object.id ? parameters : node,
  );
  return set(narrowed, 'parameters', list);
}

/** Without the examples that are of another branch. */
function withOwnExamples(
  media: Node,
  { name, branches }: Union,
  value: string | undefined,
  specification: Specification,
): Node {
  const isForeign = (example: Node | undefined): boolean => {
    const tag = textAt(example, name);
    return tag !== undefined && tag !== value && branches.has(tag);
  };
  const named = (example: Node): Node | undefined => {
    const resolved = specification.leadsSomewhere(example) ? specification.resolve(example) : undefined;
    return isForeign(get(resolved, 'value') ?? get(resolved, 'dataValue')) ? undefined : example;
  };
  return mapValues(media, (field, key) => {
    if (key !== 'examples') return key === 'example' && isForeign(field) ? undefined : field;
    const own = mapValues(field, named);
    return own === field || fields(own).length > 0 ? own : undefined;
  });
}

function overloadFor(
  operation: Node,
  { union, object }: Found,
  value: string | undefined,
  specification: Specification,
): Node {
  /** A union that the same values select from gives this overload its own branch. */
  const pick = (media: Node, schema: Node): Node => {
    const other = unionOf(schema, specification);
    const goesTogether =
      other &&
      [...union.branches.keys()].every((key) => key === union.parentValue || other.branches.has(key));
    const branch = goesTogether && (value === undefined ? other.fallback : other.branches.get(value));
    return branch ? withOwnExamples(set(media, 'schema', branch), other, value, specification) : media;
  };
  const picked = (role: 'requestBodies' | 'responses' | 'parameters') => (node: Node) =>
    narrow(node, role, specification, (holder) => mapMedia(holder, specification, pick));
  const answering = mapField(operation, 'responses', (responses) =>
    mapValues(responses, picked('responses')),
  );
  if (object) {
    const branch = (value === undefined ? union.fallback : union.branches.get(value)) as Node;
    return withQuery(answering, object, union.name, value, branch, specification);
  }
  const body = (node: Node): Node | undefined =>
    parameterOf(node, specification).place === 'body' ? picked('parameters')(node) : node;
  return mapParameters(mapField(answering, 'requestBody', picked('requestBodies')), body);
}

export const byDiscriminator =
  (step: Step): Splitter =>
  ({ key: method, value: written }, host) => {
    const { specification } = step;
    const found = findUnion(written, specification);
    if (!found) return undefined;
    const { name, branches, fallback } = found.union;
    return [...branches.keys(), ...(fallback ? [undefined] : [])].map((value): Part => {
      const operation = withOwnId(
        overloadFor(written, found, value, specification),
        method,
        host.entry.key,
        value ?? 'default',
        step,
      );
      if (value === undefined) return { key: nodeOf(''), operation };
      const place = found.object ? 'query' : 'body';
      const overload = overloadOf(host, method, operation, specification);
      return {
        key: nodeOf(`#${model.tokenFor({ place, name, value }, overload, specification)}`),
        operation,
      };
    });
  };

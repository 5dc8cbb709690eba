import type { Node, Parameter, Specification, Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Part, Splitter } from '../path-items/scatter';
import { withOwnId } from './by-content';
import { mapField, mapMedia, narrow } from './narrow';
import { tagSchemas } from './branches';
import { unionOf, type Union } from './union';
import { constantSchema, mapParameters } from '../parameters';

/** Splits an operation whose body, or exploded query object, is a union that someone wrote by hand. */

interface FoundUnion {
  readonly union: Union;
  /** The exploded query object, if the union is there and not in the body. */
  readonly object?: Parameter;
}

/** Whether requests contain the tag. They never contain one that is `readOnly`. */
const isSent = ({ name, branches }: Union, specification: Specification): boolean =>
  !model.isReadOnly(tagSchemas(name, [...branches.values()], specification), specification);

export function findUnion(operation: Node, specification: Specification): FoundUnion | undefined {
  const follow = (node: Node | undefined): Node | undefined =>
    specification.leadsSomewhere(node) ? specification.resolve(node) : undefined;
  const parameters = tree
    .items(tree.get(operation, 'parameters'))
    .flatMap((node) => (follow(node) ? openapi.parameterOf(node, specification) : []));
  const body =
    follow(tree.get(operation, 'requestBody')) ?? parameters.find(({ place }) => place === 'body')?.resolved;
  for (const holder of [body, ...tree.fields(tree.get(body, 'content')).map(({ value }) => follow(value))]) {
    const union = unionOf(tree.get(holder, 'schema'), specification);
    if (union && isSent(union, specification)) return { union };
  }
  for (const object of parameters) {
    const { place, resolved } = object;
    const isExploded =
      place === 'query' &&
      (tree.textAt(resolved, 'style') ?? 'form') === 'form' &&
      tree.textOf(tree.get(resolved, 'explode')) !== 'false';
    const union = isExploded ? unionOf(tree.get(resolved, 'schema'), specification) : undefined;
    if (union) return { union, object };
  }
  return undefined;
}

/** Replaces the exploded object with the properties of one branch, as plain query parameters. */
function withQuery(
  operation: Node,
  object: Parameter,
  name: string,
  value: string | undefined,
  branch: Node,
  specification: Specification,
): Node {
  const parts = openapi.partsOf(branch, specification);
  const required = openapi.requiredIn(parts);
  const declared = new Set(
    openapi
      .parametersOf(operation, specification)
      .flatMap((parameter) =>
        parameter.place === 'query' && parameter.id !== object.id ? parameter.name : [],
      ),
  );
  const parameters = [...new Set([...(value === undefined ? [] : [name]), ...openapi.propertyNames(parts)])]
    .filter((property) => !declared.has(property))
    .map((property) => {
      const schemas = openapi.propertySchemas(parts, property).map(tree.detach);
      const isTag = property === name && value !== undefined;
      const schema = isTag
        ? constantSchema(value)
        : schemas.length > 1
          ? tree.mapping({ allOf: schemas })
          : (schemas[0] as Node);
      const isRequired =
        isTag || (required.has(property) && tree.isTrue(tree.get(object.resolved, 'required')));
      return tree.mapping({
        name: property,
        in: 'query',
        required: isRequired || undefined,
        description: tree.get(schema, 'description'),
        schema: tree.omit(schema, 'description'),
      });
    });
  const narrowed = mapParameters(operation, (node) =>
    value === undefined || openapi.parameterOf(node, specification).id !== `query.${name}`
      ? node
      : narrow(node, 'parameters', specification, (tag) => tree.set(tag, 'schema', constantSchema(value))),
  );
  const list = tree
    .items(tree.get(narrowed, 'parameters'))
    .flatMap((node) => (openapi.parameterOf(node, specification).id === object.id ? parameters : node));
  return tree.set(narrowed, 'parameters', list);
}

/** Removes the examples whose tag value belongs to another branch. */
function withOwnExamples(
  media: Node,
  { name, branches }: Union,
  value: string | undefined,
  specification: Specification,
): Node {
  const isForeign = (example: Node | undefined): boolean => {
    const tag = tree.textAt(example, name);
    return tag !== undefined && tag !== value && branches.has(tag);
  };
  const named = (example: Node): Node | undefined => {
    const resolved = specification.leadsSomewhere(example) ? specification.resolve(example) : undefined;
    return isForeign(tree.get(resolved, 'value') ?? tree.get(resolved, 'dataValue')) ? undefined : example;
  };
  return tree.mapValues(media, (field, key) => {
    if (key !== 'examples') return key === 'example' && isForeign(field) ? undefined : field;
    const own = tree.mapValues(field, named);
    return own === field || tree.fields(own).length > 0 ? own : undefined;
  });
}

function overloadFor(
  operation: Node,
  { union, object }: FoundUnion,
  value: string | undefined,
  specification: Specification,
): Node {
  /** Replaces a union by this overload's branch, if that union has all the tag values of the one being split. */
  const pick = (media: Node, schema: Node, isResponse: boolean): Node => {
    const other = unionOf(schema, specification);
    // A nullable response union stays whole, as does any response of the overload whose request is `null`.
    if (isResponse && (other?.isNullable || (union.isNullable && value === undefined))) return media;
    const goesTogether =
      other &&
      [...union.branches.keys()].every((key) => key === union.parentValue || other.branches.has(key));
    const branch = goesTogether && (value === undefined ? other.fallback : other.branches.get(value));
    return branch ? withOwnExamples(tree.set(media, 'schema', branch), other, value, specification) : media;
  };
  const picked = (role: 'requestBodies' | 'responses' | 'parameters') => (node: Node) =>
    narrow(node, role, specification, (holder) =>
      mapMedia(holder, specification, (media, schema) => pick(media, schema, role === 'responses')),
    );
  const answering = mapField(operation, 'responses', (responses) =>
    tree.mapValues(responses, picked('responses')),
  );
  if (object) {
    const branch = (value === undefined ? union.fallback : union.branches.get(value)) as Node;
    return withQuery(answering, object, union.name, value, branch, specification);
  }
  const body = (node: Node): Node | undefined =>
    openapi.parameterOf(node, specification).place === 'body' ? picked('parameters')(node) : node;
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
      if (value === undefined) return { key: tree.nodeOf(''), operation };
      const place = found.object ? 'query' : 'body';
      const overload = model.overloadOf(host, method, operation, specification);
      return {
        key: tree.nodeOf(`#${model.tokenFor({ place, name, value }, overload, specification)}`),
        operation,
      };
    });
  };

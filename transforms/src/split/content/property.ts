import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Narrows one property of a body. A schema that is behind a `$ref` is wrapped, since something else may use it. */

/** Whether the schema is written in place and declares the property, and nothing that it includes does. */
function declaresAlone(schema: Node, name: string, specification: Specification): boolean {
  const declarations = openapi.propertySchemas(openapi.partsOf(schema, specification), name);
  const isInPlace = !tree.has(schema, '$ref') && !openapi.isIdentified(schema);
  return isInPlace && declarations.length === 1 && tree.has(tree.get(schema, 'properties'), name);
}

const withoutOwnExamples = (schema: Node): Node => tree.omit(schema, (key) => /^examples?$/.test(key));

function wrapped(schema: Node, addition: tree.Fields, specification: Specification): Node {
  const isObject = openapi.typesOf([schema], specification)?.join() === 'object';
  const part = tree.mapping({ type: isObject ? 'object' : undefined, ...addition });
  const isList = tree.keys(schema).join() === 'allOf';
  return tree.mapping({ allOf: [...(isList ? tree.items(tree.get(schema, 'allOf')) : [schema]), part] });
}

/** Narrows a property. `change` gets its schema if that can be replaced in place, and undefined if the body is wrapped. */
export function withProperty(
  schema: Node,
  name: string,
  change: (written: Node | undefined) => Node,
  isRequired: boolean,
  specification: Specification,
): Node {
  const lacksRequired = isRequired && !openapi.requiredIn(openapi.partsOf(schema, specification)).has(name);
  if (!declaresAlone(schema, name, specification)) {
    const properties = tree.mappingOf([tree.entryOf(name, change(undefined))]);
    return wrapped(
      schema,
      { required: isRequired ? tree.shortList([name]) : undefined, properties },
      specification,
    );
  }
  const narrowed = withoutOwnExamples(tree.updateAt(schema, ['properties', name], change));
  if (!lacksRequired) return narrowed;
  const required = tree.shortList([...tree.textsOf(tree.get(schema, 'required')), name]);
  return tree.set(narrowed, 'required', required, ['properties']);
}

/** Returns the schema for the requests that do not have the property. Swagger 2.0 cannot say so of a shared one. */
export function withoutProperty(schema: Node, name: string, specification: Specification): Node {
  if (declaresAlone(schema, name, specification))
    return withoutOwnExamples(tree.updateAt(schema, ['properties'], (all) => tree.omit(all as Node, name)));
  // Any value that is not an object satisfies `required`, so `not: { required }` would refuse it.
  if (specification.isSwagger || openapi.typesOf([schema], specification)?.join() !== 'object') return schema;
  return wrapped(
    schema,
    { not: tree.short(tree.mapping({ required: tree.shortList([name]) })) },
    specification,
  );
}

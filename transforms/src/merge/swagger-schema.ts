import type { Entry, Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { code } from './markdown';
import type { Equals, Merger } from './merger';
import { namesOf } from './texts';

/** Swagger 2.0 has no unions, so schemas that differ are replaced by what they have in common. */

/** Describes a schema for a reader: its component name, or else its type, as in `an object`. */
function titleOf(schema: Node): string {
  const name = openapi.parseReference(tree.textAt(schema, '$ref') ?? '').path?.at(-1);
  if (name !== undefined) return code(name);
  const [type = 'value', format] = ['type', 'format'].map((key) => tree.textAt(schema, key));
  return format === 'file' || format === 'binary'
    ? 'a file'
    : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

/** Lists each overload's schema in a description, since the merged operation no longer refers to them. */
function listing(classes: readonly Equals[], { overloads }: Merger): string | undefined {
  if (!classes.some(([{ node }]) => tree.has(node, '$ref'))) return undefined;
  const lines = classes.map((equals) => {
    const names = namesOf(equals.flatMap(({ owner }) => overloads[owner] ?? []));
    return `- ${names}: ${titleOf(equals[0].node)}`;
  });
  return `Depends on the operation:\n\n${lines.join('\n')}`;
}

/** Returns the schema of a property that all declare alike. One that some lack could have any value in those. */
function sharedProperty(parts: readonly (readonly Node[])[], name: string): Node | undefined {
  const [schema, ...others] = parts.map((own) => openapi.propertySchemas(own, name)[0]);
  return schema && others.every((other) => tree.sameData(other, schema)) ? schema : undefined;
}

/**
 * Declares every property, or a typed client could not send it and a serialiser would drop it. Those that are not shared
 * may have any value.
 */
const everyProperty = (parts: readonly (readonly Node[])[]): Entry[] =>
  openapi
    .propertyNames(parts.flat())
    .map((name) => tree.entryOf(name, tree.detach(sharedProperty(parts, name) ?? tree.mapping({}))));

const isDictionary = (part: Node): boolean =>
  tree.has(part, 'additionalProperties') && tree.toData(tree.get(part, 'additionalProperties')) !== false;

export function commonSchema(classes: readonly Equals[], subject: string, merger: Merger): Node {
  const schemas = classes.map(([{ node }]) => node);
  const parts = schemas.map((schema) => openapi.partsOf(schema, merger.specification));
  const types = new Set(parts.map((each) => each.map((part) => tree.textAt(part, 'type')).find(Boolean)));
  const [type] = types.size === 1 ? types : [];
  // Authors often leave out `type: object`.
  const areObjects = [...types].every((each) => each === 'object' || each === undefined);
  const properties = areObjects ? everyProperty(parts) : [];
  const names = properties.map(({ key }) => key);
  const required = names.filter((name) => parts.every((each) => openapi.requiredIn(each).has(name)));
  const shared = names.filter((name) => sharedProperty(parts, name));
  const kept = shared.length > 0 ? ` with ${shared.join(', ')}` : '';
  merger.widen(`${subject} is any ${type ?? 'value'}${kept}, since its schemas differ`, schemas[0]);
  return tree.mapping({
    description: listing(classes, merger),
    type,
    items: type === 'array' ? {} : undefined,
    required: required.length > 0 ? tree.shortList(required) : undefined,
    properties: properties.length > 0 ? tree.mappingOf(properties) : undefined,
    additionalProperties: (areObjects && parts.flat().some(isDictionary)) || undefined,
  });
}

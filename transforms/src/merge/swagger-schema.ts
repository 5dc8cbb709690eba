import { openapi, tree, type Entry, type Node } from '@oas-xform/core';
import type { Merger } from './merger';

/** Swagger 2.0 has no unions. All that can be said of several schemas is what holds for each of them. */

const nameOf = (schema: Node): string | undefined =>
  openapi.parseReference(tree.textAt(schema, '$ref') ?? '').path?.at(-1);

/** For a reader, who has no other way to find the schemas. */
function listing(schemas: readonly Node[]): string | undefined {
  const names = schemas.flatMap((schema) => nameOf(schema) ?? []).map((name) => `\`${name}\``);
  if (names.length === 0) return undefined;
  const all = names.length < schemas.length ? [...names, 'another schema'] : names;
  return `Depending on the operation, ${all.slice(0, -1).join(', ')} or ${all.at(-1)}.`;
}

/** The properties that all declare alike. One that only some declare can be anything in the others. */
function commonProperties(parts: readonly (readonly Node[])[]): Entry[] {
  return openapi.propertyNames(parts[0] ?? []).flatMap((name) => {
    const [schema, ...others] = parts.map((own) => openapi.propertySchemas(own, name)[0]);
    return schema && others.every((other) => tree.sameData(other, schema))
      ? tree.entryOf(name, tree.detach(schema))
      : [];
  });
}

export function commonSchema(schemas: readonly Node[], subject: string, merger: Merger): Node {
  const parts = schemas.map((schema) => openapi.partsOf(schema, merger.specification));
  const [own, ...others] = new Set(
    parts.map((each) => each.map((part) => tree.textAt(part, 'type')).find(Boolean)),
  );
  const type = others.length === 0 ? own : undefined;
  const properties = type === 'object' ? commonProperties(parts) : [];
  const required = properties
    .map(({ key }) => key)
    .filter((name) => parts.every((each) => openapi.requiredIn(each).has(name)));
  const kept = properties.length > 0 ? ` with ${properties.map(({ key }) => key).join(', ')}` : '';
  merger.widen(`${subject} is any ${type ?? 'value'}${kept}, since its schemas differ`, schemas[0]);
  return tree.mapping({
    description: listing(schemas),
    type,
    items: type === 'array' ? {} : undefined,
    required: required.length > 0 ? tree.shortList(required) : undefined,
    properties: properties.length > 0 ? tree.mappingOf(properties) : undefined,
  });
}

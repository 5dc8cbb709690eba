import { get, items, textAt, textOf } from '../source/tree/access';
import { distinct } from '../source/tree/compare';
import type { Node } from '../source/tree/node';
import { allowedValues, partsOf, propertySchemas, requiredIn } from './schema';
import type { Specification } from './specification';

/** A union is a schema with `oneOf` or `anyOf`. Its tag is the property whose value tells its branches apart. */

/** Returns the members of a schema's own `oneOf` or `anyOf`. */
export const branchesOf = (schema: Node | undefined): Node[] =>
  items(get(schema, 'oneOf') ?? get(schema, 'anyOf'));

/** The tag that a discriminator names. In Swagger 2.0 the discriminator is only that name. */
export const tagNamedBy = (discriminator: Node | undefined): string | undefined =>
  textOf(discriminator) ?? textAt(discriminator, 'propertyName');

/** The values that a schema lists for a required property. Empty if the property is optional, or has no list. */
export function tagValuesOf(schema: Node, name: string, specification: Specification): Node[] {
  const parts = partsOf(schema, specification);
  return (requiredIn(parts).has(name) && allowedValues(propertySchemas(parts, name), specification)) || [];
}

/** Finds a tag without the help of a discriminator: a required property of which no value fits two branches. */
export function tagOf(branches: readonly Node[], specification: Specification): string | undefined {
  return [...requiredIn(partsOf(branches[0], specification))].find((name) => {
    const lists = branches.map((branch) => tagValuesOf(branch, name, specification));
    const all = lists.flat();
    return (
      lists.every((values) => values.length > 0) && distinct(all, (value) => value).length === all.length
    );
  });
}

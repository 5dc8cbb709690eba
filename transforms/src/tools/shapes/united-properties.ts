import { groupBy, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { valuesAt, type Parts } from './alternatives';

/** Works out the properties of the one object that stands for several. */

export interface UnitedProperty {
  readonly name: string;
  /** The schemas of its value, in each alternative that says something of it. */
  readonly members: readonly Parts[];
  readonly isInAll: boolean;
  readonly isRequired: boolean;
}

export interface UnitedProperties {
  readonly properties: readonly UnitedProperty[];
  /** The names that are left to `additionalProperties`, because generators would confuse them with another. */
  readonly leftOut: readonly string[];
  /** What `additionalProperties` is to say: these schemas, true, false or nothing. */
  readonly rest: readonly Parts[] | boolean | undefined;
}

const isClosed = (parts: Parts): boolean =>
  valuesAt(parts, 'additionalProperties').some((rest) => tree.toData(rest) === false);

/** Returns the schemas of the values of a map, or none for a free-form object. Any other object gives undefined. */
function restOf(parts: Parts): Parts | undefined {
  if (valuesAt(parts, 'patternProperties').length > 0) return [];
  if (isClosed(parts)) return undefined;
  const schemas = valuesAt(parts, 'additionalProperties').filter((schema) => tree.fields(schema).length > 0);
  return schemas.length > 0 || valuesAt(parts, 'properties').length === 0 ? schemas : undefined;
}

/** Generated models keep undeclared properties only if told to. The subtypes of a `discriminator` have some. */
const expectsMore = (parts: Parts): boolean =>
  !isClosed(parts) &&
  parts.some(
    (part) =>
      tree.has(part, 'additionalProperties') ||
      (tree.has(part, 'discriminator') && openapi.branchesOf(part).length === 0),
  );

/** Generators make one identifier of `Tags` and `tags`, and of `next_page` and `nextPage`. */
const identifierOf = (name: string): string => name.replace(/[-_ ]/g, '').toLowerCase();

/** A required property that is `readOnly` or `writeOnly` is still absent in one direction. */
function goesOneWay(schema: Node, specification: Specification): boolean {
  const parts = [schema, ...openapi.partsOf(schema, specification)];
  return [...valuesAt(parts, 'readOnly'), ...valuesAt(parts, 'writeOnly')].some(tree.isTrue);
}

export function unitedProperties(
  alternatives: readonly Parts[],
  specification: Specification,
): UnitedProperties {
  const owners = groupBy(
    alternatives.flatMap((parts) => openapi.propertyNames(parts).map((name) => ({ name, parts }))),
    ({ name }) => name,
    ({ parts }) => parts,
  );
  // Of names with one identifier the first stays, and so does any that an author has put beside it.
  const leftOut = [...groupBy(owners.keys(), identifierOf).values()].flatMap(([first, ...others]) =>
    others.filter((name) => !owners.get(name)?.some((parts) => owners.get(first)?.includes(parts))),
  );
  for (const name of leftOut) owners.delete(name);

  const maps = alternatives.flatMap((parts) => {
    const rest = restOf(parts);
    return rest ? [{ parts, rest }] : [];
  });
  const requirements = alternatives.map(openapi.requiredIn);
  const properties = [...owners].map(([name, own]): UnitedProperty => {
    const declared = own.map((parts) => openapi.propertySchemas(parts, name));
    return {
      name,
      members: [...declared, ...maps.filter(({ parts }) => !own.includes(parts)).map(({ rest }) => rest)],
      isInAll: own.length === alternatives.length,
      isRequired:
        requirements.every((names) => names.has(name)) &&
        !declared.flat().some((schema) => goesOneWay(schema, specification)),
    };
  });

  const restOfAll = (): UnitedProperties['rest'] => {
    if (leftOut.length > 0) return true;
    if (maps.length === alternatives.length && maps.every(({ rest }) => rest.length > 0))
      return maps.map(({ rest }) => rest);
    if (maps.length > 0 || alternatives.some(expectsMore)) return true;
    return alternatives.every(isClosed) ? false : undefined;
  };
  return { properties, leftOut, rest: restOfAll() };
}

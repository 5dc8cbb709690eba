import { groupBy, type Components, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import {
  alternativesOf,
  commonType,
  sharedKeywords,
  typeFields,
  typesIn,
  valuesAt,
  type Parts,
} from './alternatives';
import { mapResolved } from './operation-parts';
import { unitedProperties } from './united-properties';

/**
 * Models that refer to many others can be paired in far more ways than the document is long. So a schema goes into
 * this many inner objects at most, and further ones are left free-form.
 */
const MOST_USES = 8;

/** Limits the recursion, since a list can contain itself. */
const DEEPEST_LIST = 4;

/** Whether a keyword leaves it to others what a schema allows. */
const saysNothing = (key: string): boolean =>
  ['$ref', 'allOf', 'description', 'title', 'example', 'examples', 'xml', 'externalDocs'].includes(key) ||
  key.startsWith('x-');

const isOnlyUnion = (part: Node): boolean =>
  tree.keys(part).every((key) => key === 'anyOf' || key === 'oneOf');

const listsMembers = (part: Node): boolean =>
  tree.has(part, 'properties') || tree.has(part, 'additionalProperties');

/** Writes one schema without a union in the place of several. Each object that it makes is a component. */
export class UnitedSchemas {
  /** The properties that `unitedProperties` has left out, as `Component.name`. */
  readonly leftOut: string[] = [];
  private readonly ids = new Map<Node, number>();
  private readonly uses = new Map<Node, number>();
  /** The `$ref` of each object, by the ids of its alternatives' parts. */
  private readonly references = new Map<string, string>();
  /** Objects can refer to each other, so each is first added as a placeholder, and written by `finish`. */
  private readonly writers = new Map<Node, () => Node>();

  constructor(
    private readonly specification: Specification,
    private readonly components: Components,
  ) {}

  /** Returns a schema that allows what any branch of the union allows. If it is an object, it gets the name. */
  unite(union: Node, name: string): Node {
    return this.ofAlternatives(alternativesOf([[union]], this.specification), name, 0);
  }

  /** Does the same, but where the branches differ in type, it keeps an `anyOf` with one branch for each type. */
  uniteByType(union: Node, name: string): Node {
    const all = alternativesOf([[union]], this.specification);
    const byType = groupBy(all, (parts) => commonType([parts], this.specification));
    if (commonType(all, this.specification) !== 'any' || byType.has('any')) return this.unite(union, name);
    return tree.mapping({ anyOf: [...byType.values()].map((alike) => this.ofAlternatives(alike, name, 0)) });
  }

  /** Writes the objects that have been referred to, and those that they refer to in turn. */
  finish(): void {
    this.components.mapAdded((placeholder) => this.writers.get(placeholder)?.() ?? placeholder);
  }

  /** Where the members agree, the author's own schema stays. */
  private ofMembers(members: readonly Parts[], name: string, depth: number): Node {
    const { specification } = this;
    const meaningOf = (schemas: Parts): Node =>
      tree.sequence(
        schemas
          .flatMap((schema) => openapi.partsOf(schema, specification))
          .map((part) => tree.omit(part, saysNothing))
          .filter((part) => tree.fields(part).length > 0),
      );
    const different = tree.distinct(members, meaningOf);
    const [own] = members.find((schemas) => schemas.length === 1) ?? [];
    return different.length === 1 && own && tree.asMapping(own)
      ? tree.detach(openapi.referringToIdentified(own, specification))
      : this.ofAlternatives(alternativesOf(different, specification), name, depth);
  }

  private ofAlternatives(all: readonly Parts[], name: string, depth: number): Node {
    const { specification } = this;
    const type = commonType(all, specification);
    if (type === 'any') return tree.mapping({});
    if (type === 'object') return this.referenceTo(all, name, depth);
    const fields = { ...typeFields(type, all, specification), ...sharedKeywords(all, specification) };
    if (type !== 'array') return tree.short(tree.mapping(fields));
    // Beside `prefixItems`, `items` describes only the rest of the list.
    const items = this.withoutNull(all).map((parts) =>
      valuesAt(parts, 'prefixItems').length > 0 ? [] : valuesAt(parts, 'items'),
    );
    return tree.mapping({
      ...fields,
      items: depth < DEEPEST_LIST ? this.ofMembers(items, `${name}Item`, depth + 1) : {},
    });
  }

  private withoutNull(alternatives: readonly Parts[]): Parts[] {
    return alternatives.filter((parts) => typesIn(parts, this.specification).length > 0);
  }

  private idOf(part: Node): number {
    if (!this.ids.has(part)) this.ids.set(part, this.ids.size);
    return this.ids.get(part) as number;
  }

  /** Counts one more use of the parts that list properties, unless there are none or one is used up. */
  private spend(alternatives: readonly Parts[]): boolean {
    const counts = [...new Set(alternatives.flat())]
      .filter(listsMembers)
      .map((part) => [part, this.uses.get(part) ?? 0] as const);
    if (counts.length === 0 || counts.some(([, count]) => count === MOST_USES)) return false;
    for (const [part, count] of counts) this.uses.set(part, count + 1);
    return true;
  }

  private referenceTo(alternatives: readonly Parts[], wanted: string, depth: number): Node {
    // Each place has a union of its own, so two places with the same branches differ in that part alone.
    const keys = alternatives.map((parts) =>
      parts.flatMap((part) => (isOnlyUnion(part) ? [] : this.idOf(part))).join(),
    );
    const key = [...new Set(keys)].sort().join(' ');
    if (!this.references.has(key)) {
      const type = typeFields('object', alternatives, this.specification);
      if (depth > 0 && !this.spend(alternatives))
        return tree.short(tree.mapping({ ...type, additionalProperties: true }));
      const { path, node } = this.components.add('schemas', wanted, tree.mapping({ type: 'object' }));
      this.writers.set(node, () =>
        tree.mapping({ ...type, ...this.propertyFields(this.withoutNull(alternatives), wanted) }),
      );
      this.references.set(key, openapi.formatPointer(path));
    }
    return tree.mapping({ $ref: this.references.get(key) });
  }

  private propertyFields(alternatives: readonly Parts[], owner: string): tree.Fields {
    const { properties, leftOut, rest } = unitedProperties(alternatives, this.specification);
    this.leftOut.push(...leftOut.map((name) => `${owner}.${name}`));
    const required = properties.filter(({ isRequired }) => isRequired).map(({ name }) => name);
    const entries = properties.map(({ name, members, isInAll }) => {
      const schema = this.ofMembers(members, `${owner}${openapi.pascalCase(name)}`, 1);
      // A default would reach the overloads that do not have the property.
      return tree.entryOf(name, isInAll ? schema : this.withoutDefault(schema));
    });
    return {
      required: required.length > 0 ? tree.shortList(required) : undefined,
      properties: entries.length > 0 ? tree.mappingOf(entries) : undefined,
      additionalProperties: typeof rest === 'object' ? this.ofMembers(rest, `${owner}Value`, 1) : rest,
    };
  }

  private withoutDefault(schema: Node): Node {
    return mapResolved(tree.omit(schema, 'default'), 'schemas', this.specification, (own) =>
      tree.omit(own, 'default'),
    );
  }
}

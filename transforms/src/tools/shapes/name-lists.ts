import { groupBy, type Components, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { alternativesOf, commonType, typeFields, type Parts } from './alternatives';
import { Combinations, entrySchemas, itemSchemas } from './places';

/** Builds the schemas that `every-name` puts beside an `anyOf`. Each names the properties of several schemas. */

const hasMembers = (part: Node): boolean => tree.has(part, 'properties') || entrySchemas([part]).length > 0;

type Container = 'object' | 'array';

/** `object` or `array`, if every alternative is that or null. */
function commonContainer(
  alternatives: readonly Parts[],
  specification: Specification,
): Container | undefined {
  const type = commonType(alternatives, specification);
  return type === 'object' || type === 'array' ? type : undefined;
}

export const containerOf = (schema: Node, specification: Specification): Container | undefined =>
  commonContainer(alternativesOf([[schema]], specification), specification);

/** Stands for the items of an array, and for the entries of a dictionary. */
const REST = Symbol('rest');
type Member = string | typeof REST;

/** The names at one place of a payload. Lists refer to each other, in cycles too, as the models do. */
interface NameList {
  /** The name of its component, if it needs one. */
  readonly title: string;
  readonly container: Container;
  readonly type: tree.Fields;
  /** The list for the value of each property, and under `REST`. It is worked out when first needed. */
  readonly members: () => ReadonlyMap<Member, NameList | undefined>;
}

/** A list that would have more names than this, with those of its inner lists, becomes a component. */
const MOST_NAMES_IN_PLACE = 60;

function fitsInPlace(list: NameList): boolean {
  // A list that is met again is counted again, so a cycle never fits.
  const written: (NameList | undefined)[] = [list];
  for (const each of written) {
    written.push(...(each?.members().values() ?? []));
    if (written.length > MOST_NAMES_IN_PLACE) return false;
  }
  return true;
}

function titleFor(schemas: readonly Node[], fallback: string): string {
  const [name = fallback] = schemas.flatMap(
    (schema) => openapi.parseReference(tree.textAt(schema, '$ref') ?? '').path?.at(-1) ?? [],
  );
  return openapi.pascalCase(name);
}

/** The lists of one document. A combination of schemas gets one list, however many ways lead to it. */
export class NameLists {
  /** Whether a list allows any name, because one of its schemas is a dictionary. */
  hasDictionary = false;
  /** The properties whose inner names cannot be listed, because some branch has another kind of value there. */
  readonly unlisted = new Set<string>();
  private readonly combinations = new Combinations();
  private readonly lists = new Map<string, NameList | undefined>();
  /** For each list that is a component, the pointer to it, and the empty schema that keeps its place. */
  private readonly shared = new Map<NameList, { pointer: string; placeholder: Node }>();
  private readonly components: Components;

  constructor(private readonly specification: Specification) {
    this.components = new openapi.Components(specification);
  }

  /** A schema that names the properties of the schemas, or of their items. Undefined if none could be lost. */
  schemaFor(schemas: readonly Node[]): Node | undefined {
    const list = this.listFor(schemas, true, '');
    return list && this.write(list);
  }

  /** Adds the components that the lists refer to. */
  addComponentsTo(root: Node): Node {
    const schemas = new Map<Node, Node>();
    // Writing one list may add further ones, which this loop then visits too.
    for (const [list, { placeholder }] of this.shared) schemas.set(placeholder, this.write(list));
    this.components.mapAdded((placeholder) => schemas.get(placeholder) ?? placeholder);
    return this.components.applyTo(root);
  }

  /** `isTyped` is false where some branch says nothing about this place, and so allows any type there. */
  private listFor(schemas: readonly Node[], isTyped: boolean, property: string): NameList | undefined {
    if (tree.distinct(schemas, (schema) => schema).length < 2) return undefined;
    const alternatives = alternativesOf(
      schemas.map((schema) => [schema]),
      this.specification,
    );
    const key = `${isTyped} ${this.combinations.keyOf(alternatives)}`;
    if (!this.lists.has(key) && this.lists.size < this.combinations.limit) {
      // An array whose items are that array again has no names, and finds this entry.
      this.lists.set(key, undefined);
      this.lists.set(key, this.newList(alternatives, isTyped, titleFor(schemas, property)));
    }
    return this.lists.get(key);
  }

  private newList(alternatives: readonly Parts[], isTyped: boolean, title: string): NameList | undefined {
    const container = commonContainer(alternatives, this.specification);
    const parts = [...new Set(alternatives.flat())].filter((part) =>
      container === 'array' ? tree.has(part, 'items') : hasMembers(part),
    );
    // Alternatives that are one component under different descriptions need no list.
    if (!container || alternatives.every((own) => parts.every((part) => own.includes(part))))
      return undefined;

    const restOf = container === 'array' ? itemSchemas : entrySchemas;
    const schemasAt = (own: Parts, name: Member): Node[] =>
      name === REST ? restOf(own) : openapi.propertySchemas(own, name);
    // A dictionary may have an entry of any name, whose own names count too.
    const entries = entrySchemas(parts).filter((entry) => containerOf(entry, this.specification));
    const memberAt = (name: Member): [Member, NameList | undefined] => {
      const isEntry = name === REST && container === 'object';
      const isInAll = !isEntry && alternatives.every((own) => schemasAt(own, name).length > 0);
      const schemas = [...schemasAt(parts, name), ...(name === REST || isInAll ? [] : entries)];
      const list = this.listFor(schemas, isTyped && isInAll, name === REST ? title : name);
      if (!list && name !== REST && this.hidesNames(schemas)) this.unlisted.add(name);
      return [name, list];
    };
    const names = (): Member[] => {
      if (container === 'array') return [REST];
      return entrySchemas(parts).length > 0
        ? [...openapi.propertyNames(parts), REST]
        : openapi.propertyNames(parts);
    };
    let known: Map<Member, NameList | undefined> | undefined;
    const members: NameList['members'] = () => (known ??= new Map(names().map(memberAt)));
    if (container === 'array' && !members().get(REST)) return undefined;
    return {
      title,
      container,
      type: isTyped ? typeFields(container, alternatives, this.specification) : {},
      members,
    };
  }

  /** Whether schemas of several kinds include objects or arrays that would need a list among themselves. */
  private hidesNames(schemas: readonly Node[]): boolean {
    const byContainer = groupBy(schemas, (schema) => containerOf(schema, this.specification));
    return (
      byContainer.size > 1 &&
      [...byContainer].some(([container, alike]) => container && this.listFor(alike, false, ''))
    );
  }

  private write({ container, type, members }: NameList): Node {
    const schemaOf = (list: NameList | undefined): Node => {
      if (!list) return tree.mapping({});
      return list.container === 'array' || fitsInPlace(list) ? this.write(list) : this.referenceTo(list);
    };
    const rest = members().has(REST) ? schemaOf(members().get(REST)) : undefined;
    if (container === 'array') return tree.mapping({ ...type, items: rest });
    if (rest) this.hasDictionary = true;
    const properties = [...members()].flatMap(([name, list]) =>
      name === REST ? [] : tree.entryOf(name, schemaOf(list)),
    );
    return tree.mapping({ ...type, properties: tree.mappingOf(properties), additionalProperties: rest });
  }

  private referenceTo(list: NameList): Node {
    let component = this.shared.get(list);
    if (!component) {
      const { path, node } = this.components.add('schemas', `${list.title}Names`, tree.mapping({}));
      component = { pointer: openapi.formatPointer(path), placeholder: node };
      this.shared.set(list, component);
    }
    return tree.mapping({ $ref: component.pointer });
  }
}

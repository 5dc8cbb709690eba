import { openapi, tree, type Node, type Overload, type Specification } from '@oas-xform/core';

/**
 * A schema with an `$id` or an `$anchor` must stand in the document exactly once, however often the merge uses
 * it: a second would be invalid, and with none the references to it would dangle.
 */
export class IdentifiedSchemas {
  /** Those that are written inside the overloads, and have no place in the result yet. */
  private readonly waiting = new Map<string, Node>();

  constructor(
    overloads: readonly Overload[],
    private readonly specification: Specification,
  ) {
    const collect = (schema: Node): boolean => Boolean(this.waiting.set(this.uriOf(schema), schema));
    for (const { operation } of specification.identifiersIn() ? overloads : [])
      openapi.referringToIdentified(operation, specification, collect);
  }

  /** A part of the result, with a `$ref` for each such schema that stands somewhere else. */
  place(node: Node): Node {
    const stays = (schema: Node): boolean => this.waiting.delete(this.uriOf(schema));
    return openapi.referringToIdentified(node, this.specification, stays);
  }

  /** Each that is still without a place, with a name for it. */
  *unplaced(): Generator<[string, Node]> {
    for (const [uri, schema] of this.waiting) {
      const name = tree.textAt(schema, 'title') ?? uri.split(/[/#]/).findLast(Boolean) ?? '';
      yield [openapi.pascalCase(name) || 'Shared', schema];
    }
  }

  private uriOf(schema: Node): string {
    return this.specification.identifiersIn()?.referenceTo(schema) ?? openapi.uriOf(schema);
  }
}

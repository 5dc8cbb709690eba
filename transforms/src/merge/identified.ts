import type { Node, Overload, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * Keeps each schema with an `$id` or `$anchor` in the document exactly once, however often the merge uses it. A second
 * copy would be invalid, and with none the references to it would dangle.
 */
export class IdentifiedSchemas {
  /** The identified schemas that are inline in the overloads and not yet in the result, keyed by URI. */
  private readonly waiting = new Map<string, Node>();

  constructor(
    overloads: readonly Overload[],
    private readonly specification: Specification,
  ) {
    const collect = (schema: Node): boolean => Boolean(this.waiting.set(this.uriOf(schema), schema));
    for (const { operation } of specification.identifiersIn() ? overloads : [])
      openapi.referringToIdentified(operation, specification, collect);
  }

  /** Prepares a node for the result. An identified schema stays inline the first time, and is a `$ref` after that. */
  place(node: Node): Node {
    const stays = (schema: Node): boolean => this.waiting.delete(this.uriOf(schema));
    return openapi.referringToIdentified(node, this.specification, stays);
  }

  /** Yields the identified schemas that the result does not contain yet, each with a component name. */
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

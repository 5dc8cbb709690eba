import { isRecordKey, storedChecksumOf, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * An overload's own part is its difference from the whole operation: its name, its narrowed schemas, and what it
 * lacks. The way back discards that part, so an edit in it would be lost. The record has its checksum to detect one.
 * An edit that the way back carries into the whole operation does not change the checksum.
 */

export interface OwnPart {
  readonly checksum: string;
  /** The `$ref`s in it. The checksum leaves out their targets, so that it outlasts the renaming of a schema. */
  readonly references: readonly string[];
}

/** Returns an operation without its records, and with its parameters by id. */
function comparable(operation: Node, specification: Specification): Node {
  const parameters = openapi
    .parametersOf(operation, specification)
    .map(({ id, node }) => tree.entryOf(id, node));
  const fields = tree.fields(operation).filter(({ key }) => !isRecordKey(key) && key !== 'parameters');
  return tree.mappingOf([...fields, tree.entryOf('parameters', tree.mappingOf(parameters))]);
}

/** `borrowed` are the members of the whole operation's unions that the way back takes from the overloads. */
export function ownPartsOf(
  overloads: readonly Node[],
  whole: Node,
  borrowed: readonly Node[],
  specification: Specification,
): OwnPart[] {
  const members = new Set(borrowed.map(tree.hashOf));
  const original = comparable(whole, specification);
  return overloads.map((overload) => {
    const kinds = new Map<Node, string>();
    openapi.rewrite(tree.omit(overload, isRecordKey), {
      reference: ({ node, kind }) => void kinds.set(node, kind),
    });
    const references: string[] = [];
    const difference = (own: Node | undefined, other: Node | undefined): Node | undefined => {
      if (tree.sameData(own, other)) return undefined;
      const meant = tree.unalias(own);
      if (!own || !meant) return tree.nodeOf(null);
      if (kinds.get(own) === 'ref') references.push(tree.textOf(own) ?? '');
      if (meant.kind === 'scalar') return kinds.has(own) ? tree.nodeOf('') : meant;
      if (members.size > 0 && members.has(tree.hashOf(meant))) return tree.nodeOf('');
      const keys =
        meant.kind === 'mapping'
          ? new Set([...tree.keys(own), ...tree.keys(other)])
          : meant.entries.map((_, index) => String(index));
      const entries = [...keys].flatMap((key) => {
        const inner = isRecordKey(key) ? undefined : difference(tree.child(own, key), tree.child(other, key));
        return inner ? tree.entryOf(key, inner) : [];
      });
      return tree.mappingOf(
        meant.kind === 'mapping' ? entries : [...entries, tree.entryOf('length', meant.entries.length)],
      );
    };
    return {
      checksum: storedChecksumOf(difference(comparable(overload, specification), original)),
      references,
    };
  });
}

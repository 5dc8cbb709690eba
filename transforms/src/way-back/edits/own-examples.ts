import type { Node, Overload, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Stored } from '../merged/stored';
import { rulesOut } from './rules-out';

/**
 * A field that is added to a merged operation goes to every overload. Examples are the exception where they are named
 * after the overloads, as `--for` names them: each is for one overload, and would be wrong in the others.
 */

const knownNames = new WeakMap<readonly Overload[], string[]>();

/** Returns the name that each overload's examples have in a merged operation. */
export function exampleNames(overloads: readonly Overload[]): string[] {
  const taken = new Set<string>();
  const names =
    knownNames.get(overloads) ?? overloads.map((overload) => openapi.claim(taken, model.nameOf(overload)));
  knownNames.set(overloads, names);
  return names;
}

/** Changes each parameter, header or media type of an operation that has named examples. */
const mapHolders = (operation: Node, change: (holder: Node, examples: Node) => Node): Node =>
  openapi.rewrite(
    operation,
    {
      enter: (object, role) => (role === 'schemas' ? object : undefined),
      leave(object) {
        const examples = tree.asMapping(tree.get(object, 'examples'));
        return examples ? change(object, examples) : object;
      },
      skipsExtensions: true,
    },
    'operation',
  );

/** Maps each `examples` of an operation to the schema that stands beside it. */
function schemasByExamples(operation: Node): Map<Node, Node | undefined> {
  const schemas = new Map<Node, Node | undefined>();
  mapHolders(operation, (holder, examples) => {
    schemas.set(examples, tree.get(holder, 'schema'));
    return holder;
  });
  return schemas;
}

function fits(example: Node, schema: Node | undefined, specification: Specification): boolean {
  const value = tree.get(example, 'value');
  return !value || !rulesOut(schema, value, specification);
}

/**
 * Returns the overloads' operations, in which the merged operation's examples are shared out. An example goes to the
 * overload that it is named after, else to those whose schemas allow it, else to all.
 */
export function withOwnExamples(
  overloads: readonly Overload[],
  { operation, specification }: Stored,
): Node[] {
  const names = exampleNames(overloads);
  const merged = schemasByExamples(operation);
  const schemas = overloads.map((overload) => schemasByExamples(overload.operation));

  function ownersOf(examples: Node, name: string, example: Node): number[] {
    const all = [...schemas.entries()].flatMap(([index, own]) => (own.has(examples) ? index : []));
    const named = all.filter((index) => names[index] === name);
    const fitting = all.filter((index) => fits(example, schemas[index]?.get(examples), specification));
    return [named, fitting].find((owners) => owners.length > 0) ?? all;
  }

  return overloads.map((overload, index) =>
    mapHolders(overload.operation, (holder, examples) => {
      if (!merged.has(examples) || !names.some((name) => tree.has(examples, name))) return holder;
      const own = tree.mapValues(examples, (example, name) =>
        ownersOf(examples, name, example).includes(index) ? example : undefined,
      );
      if (own === examples) return holder;
      return tree.keys(own).length > 0 ? tree.set(holder, 'examples', own) : tree.omit(holder, 'examples');
    }),
  );
}

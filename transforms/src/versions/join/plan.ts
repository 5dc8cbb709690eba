import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { inheritedKeys } from '../top-level';
import type { VersionParameter } from '../version-parameter';
import { Adapter } from './adapter';
import { compare, type Comparison, type Edition } from './compare';
import type { Input } from './inputs';
import { chooseKeys } from './keys';
import { chooseNames, type Renaming } from './names';
import { isOperation, joinPartsOf, type ComponentPart, type OperationPart, type JoinPart } from './parts';

/** The decisions that are made before the joined document is assembled. */
export interface JoinPlan {
  /** The inputs, oldest first. */
  readonly inputs: readonly Input[];
  readonly newest: Input;
  readonly by: VersionParameter | undefined;
  readonly parts: ReadonlyMap<Input, readonly JoinPart[]>;
  readonly editions: Comparison['editions'];
  readonly targets: Comparison['targets'];
  /** Maps each operation to its key in the joined document. */
  readonly operations: ReadonlyMap<Edition<OperationPart>, string>;
  readonly components: readonly Edition<ComponentPart>[];
  readonly renamings: readonly Renaming[];
  /** The top-level fields that differ between inputs, and so move into the operations. */
  readonly movedFields: readonly string[];
  adapterOf(input: Input): Adapter;
}

export function planJoin(
  inputs: readonly Input[],
  by: VersionParameter | undefined,
  ignored: readonly string[],
): JoinPlan {
  const newest = inputs.at(-1) as Input;
  const parts = new Map(inputs.map((input) => [input, joinPartsOf(input, by, ignored)]));
  const { editions, targets } = compare(parts);
  const all = [...editions.values()].flat();
  const components = all.filter((each): each is Edition<ComponentPart> => !isOperation(each.newest));
  const operations = chooseKeys(
    inputs,
    all.filter((each): each is Edition<OperationPart> => isOperation(each.newest)),
  );
  const { renamings, names } = chooseNames(inputs, all);

  const keys = new Map(inputs.map((input) => [input, new Map<string, string>()]));
  for (const [operation, key] of operations)
    for (const { id, input } of operation.parts) keys.get(input)?.set(id, key);
  const adapters = new Map(
    inputs.map((input) => [
      input,
      new Adapter(input, names.get(input) ?? new Map(), keys.get(input) ?? new Map()),
    ]),
  );
  const adapterOf = (input: Input): Adapter => adapters.get(input) as Adapter;

  const tops: Node[] = inputs.map((input) => adapterOf(input).topLevel());
  const movedFields = inheritedKeys(newest.specification).filter((key) =>
    tops.some((top) => !tree.sameData(tree.get(top, key), tree.get(tops[0], key))),
  );
  return {
    inputs,
    newest,
    by,
    parts,
    editions,
    targets,
    operations,
    components,
    renamings,
    movedFields,
    adapterOf,
  };
}

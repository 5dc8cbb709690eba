import type { Node } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { META, OVERLOADS } from './stored';

/** Identifies an overload in a record: by its `operationId`, or without one by the suffix of its key. */
interface Identity {
  readonly id: string | undefined;
  readonly key: string;
}

const suffixOf = (key: string): string => openapi.splitKey(key).suffix;

/** Returns the body property that `--tag` added to a merged operation, and the value that selects one overload. */
export function imposedTagOf(
  merged: Node | undefined,
  { id, key }: Identity,
): { name: string; value: string } | undefined {
  const name = tree.textAt(tree.get(merged, META), 'tag');
  if (name === undefined) return undefined;
  const isOverload = (entry: Node): boolean =>
    id === undefined
      ? suffixOf(tree.textAt(entry, 'key') ?? '') === suffixOf(key)
      : tree.textAt(tree.get(entry, 'operation'), 'operationId') === id;
  const entry = tree.items(tree.get(merged, OVERLOADS)).find(isOverload);
  const value = tree.textAt(tree.get(entry, 'when'), model.selectorId('body', name));
  return value === undefined ? undefined : { name, value };
}

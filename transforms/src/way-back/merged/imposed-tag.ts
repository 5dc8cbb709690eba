import { RECORDS, type Node, type Specification } from '@oas-xform/core';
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

/**
 * A tag that `--tag` added is on the wire, though no overload declares it. For routing, this states it as a selector of
 * each overload that was `read` from the `written` document.
 */
export function withImposedTags(read: Specification, written: Specification): Specification {
  const tagged = new Map<string, Node>();
  for (const { entry } of model.familiesOf(written).flatMap(({ items }) => items))
    for (const { key: method, value } of openapi.operationsOf(entry.value))
      if (tree.has(tree.get(value, META), 'tag'))
        tagged.set(`${method} ${openapi.shapeOf(entry.key)}`, value);
  if (tagged.size === 0) return read;

  const selecting = (operation: Node, key: string, method: string): Node => {
    const merged = tagged.get(`${method} ${openapi.shapeOf(key)}`);
    const tag = imposedTagOf(merged, { id: tree.textAt(operation, 'operationId'), key });
    if (!tag) return operation;
    const stated = tree.textAt(operation, RECORDS.selectors.key) ?? [];
    const tokens = [stated, model.formatToken({ place: 'body', ...tag })].flat();
    return tree.set(operation, RECORDS.selectors.key, tokens.join('&'));
  };
  const paths = tree.mapValues(tree.get(read.root, 'paths') as Node, (pathItem, key) =>
    openapi.mapOperations(pathItem, (operation, method) => selecting(operation, key, method)),
  );
  return read.with(tree.set(read.root, 'paths', paths));
}

import { get } from '../source/tree/access';
import { mapValues, updateAt } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import type { FileSet } from './file-set';
import { ADDITIONAL, mapOperations, operationsOf } from './operation';
import type { Specification } from './specification';

/** Some encodings keep several operations under one method. Each says where, so that core need not know any of them. */

export interface OperationList {
  /**
   * Returns the path from a method's value to its list or map of operations, or undefined if it is not in this
   * encoding.
   */
  listAt?(method: Node): readonly string[] | undefined;
}

const declared = new WeakMap<FileSet, Set<OperationList>>();

/** Registers the lists of these encodings for all states of a specification. */
export function declareLists({ files }: Specification, encodings: readonly OperationList[]): void {
  const lists = declared.get(files) ?? new Set();
  for (const encoding of encodings) if (encoding.listAt) lists.add(encoding);
  declared.set(files, lists);
}

function listAt(method: Node, { files }: Specification): readonly string[] | undefined {
  for (const encoding of declared.get(files) ?? []) {
    const path = encoding.listAt?.(method);
    if (path) return path;
  }
  return undefined;
}

/** Whether a method's value holds a list of operations, instead of being one. */
export const holdsList = (method: Node, specification: Specification): boolean =>
  listAt(method, specification) !== undefined;

/**
 * Applies `change` to each operation under a method, and last to the object around the list, whose fields all share.
 */
export function mapListed(
  method: Node,
  specification: Specification,
  change: (operation: Node, path: readonly string[]) => Node,
): Node {
  const path = listAt(method, specification);
  if (!path) return change(method, []);
  const changed = updateAt(method, path, (list) =>
    mapValues(list as Node, (operation, key, index) => change(operation, [...path, key || String(index)])),
  );
  return path.length > 0 ? change(changed, []) : changed;
}

/** Applies `change` to every operation of a path item, in any encoding. */
export const mapEveryOperation = (
  pathItem: Node,
  specification: Specification,
  change: (operation: Node) => Node,
): Node => mapOperations(pathItem, (method) => mapListed(method, specification, (each) => change(each)));

export interface Listed {
  readonly method: string;
  readonly operation: Node;
  /** The path from the path item to the operation. */
  readonly path: readonly string[];
}

/** Returns every operation of a path item, in any encoding. */
export function listedOperations(pathItem: Node | undefined, specification: Specification): Listed[] {
  const found: Listed[] = [];
  for (const { key: method, value } of operationsOf(pathItem)) {
    const holder = get(pathItem, method) === value ? [method] : [ADDITIONAL, method];
    mapListed(value, specification, (operation, path) => {
      found.push({ method, operation, path: [...holder, ...path] });
      return operation;
    });
  }
  return found;
}

import { get } from '../source/access';
import { mapValues, updateAt } from '../source/build';
import type { Node } from '../source/node';
import type { FileSet } from './file-set';
import { ADDITIONAL, mapOperations, operationsOf } from './operation';
import type { Specification } from './specification';

/** Some encodings keep several operations under one method. Each says where; nothing here knows one by name. */

export interface OperationList {
  /** The path from the value of a method to the list or mapping of its operations, if it is in this encoding. */
  listAt?(method: Node): readonly string[] | undefined;
}

const declared = new WeakMap<FileSet, Set<OperationList>>();

/** Makes the lists of these encodings visible in every state of a specification. */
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

/** Whether this holds a list of operations, and is none itself. */
export const holdsList = (method: Node, specification: Specification): boolean =>
  listAt(method, specification) !== undefined;

/** Changes each operation under a method. An object that holds a list comes last: its fields are those of all. */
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

/** Changes every operation of a path item, in whatever encoding. */
export const mapEveryOperation = (
  pathItem: Node,
  specification: Specification,
  change: (operation: Node) => Node,
): Node => mapOperations(pathItem, (method) => mapListed(method, specification, (each) => change(each)));

export interface Listed {
  readonly method: string;
  readonly operation: Node;
  /** From the path item down. */
  readonly path: readonly string[];
}

/** Every operation of a path item, in whatever encoding. */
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

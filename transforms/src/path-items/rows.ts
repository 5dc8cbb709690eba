import { model, openapi, RECORDS, tree, type Entry, type Node, type Specification } from '@oas-xform/core';

/** On a path item that several were gathered into: one row for each that its operations alone would not restore. */
export const ROWS = RECORDS.paths.key;

/** Whether a method holds a list, or an operation with a record of what was merged into it. */
export const holdsSeveral = (pathItem: Node, specification: Specification): boolean =>
  openapi
    .operationsOf(pathItem)
    .some(({ value }) => tree.has(value, RECORDS.overloads.key) || openapi.holdsList(value, specification));

export interface Row {
  readonly entry: Entry;
  readonly key: Node;
  /** It stood where the gathered path item stands. */
  readonly first: boolean;
  /** The key that it followed. */
  readonly after: string | undefined;
  readonly outline: Node | undefined;
  /** Its outline also serves the keys that have none. */
  readonly shared: boolean;
  /** Its key and the host's use a name for different parameters, and its expressions have the host's names. */
  readonly followed: boolean;
  /** The fields and parameters of the gathered path item that it did not have. */
  readonly without: readonly string[];
  /** By method, what its operations were given from it. */
  readonly inherited: Node | undefined;
}

export function rowsOf(pathItem: Node): Row[] {
  return (tree.asSequence(tree.get(pathItem, ROWS))?.entries ?? []).map((entry) => {
    const row = entry.value;
    return {
      entry,
      key: tree.get(row, 'key') as Node,
      first: tree.isTrue(tree.get(row, 'first')),
      after: tree.stringOf(tree.get(row, 'after')),
      outline: tree.get(row, 'pathItem'),
      shared: tree.isTrue(tree.get(row, 'shared')),
      followed: tree.isTrue(tree.get(row, 'followed')),
      without: tree.textsOf(tree.get(row, 'without')),
      inherited: tree.get(row, 'inherited'),
    };
  });
}

/** A key as a record has it: the fragment alone, unless its template is not the host's. */
export function recordedKey({ key }: Entry, host: Entry): Node {
  const { path, suffix } = openapi.splitKey(key);
  return tree.nodeOf(path === host.key && /^(?:#|$)/.test(suffix) ? suffix : key);
}

/** Whether a key is quoted otherwise than the host's. */
export const hasOwnQuotes = (entry: Entry, host: Entry): boolean =>
  tree.keySpelling(entry) !== undefined &&
  tree.keySpelling(entry) !== tree.keySpelling(tree.withKey(host, entry.key));

/** A key as a row has it. One that is given in full keeps its quotes. */
export function rowKey(entry: Entry, host: Entry): Node {
  const key = recordedKey(entry, host);
  const isFull = hasOwnQuotes(entry, host) || tree.stringOf(key) === entry.key;
  return isFull
    ? { kind: 'scalar', type: 'string', text: entry.key, spelling: tree.keySpelling(entry) }
    : key;
}

/** `{+a}` and `{a+}` have one shape, and differ in this. */
const marksOf = (key: string): string =>
  openapi
    .variablesOf(key)
    .flatMap(({ kind, prefix }) => (kind === 'query' ? [] : prefix))
    .join();

/** A recorded key with its own parameter names, in the template that the host has now. */
function spelledAs(key: string, host: string): string {
  const { path, suffix } = openapi.splitKey(key);
  const names = openapi.variablesOf(path).map(({ name }) => name);
  const isSpelledAlike = openapi.shapeOf(key) === openapi.shapeOf(host) && marksOf(key) === marksOf(host);
  if (isSpelledAlike || names.length !== openapi.variablesOf(host).length) return key;
  return openapi.withVariableNames(openapi.splitKey(host).path, names) + suffix;
}

/** The key that a record names. */
export function restoredKey(recorded: Node, host: Entry): string {
  const text = tree.stringOf(recorded) ?? '';
  if (text.startsWith('/')) return spelledAs(text, host.key);
  // A list may itself stand under a fragment, whose tokens hold for all of its operations.
  const fragment = [model.fragmentOf(host.key) ?? [], text.slice(1)].flat().join('&');
  return text === '' ? host.key : model.keyWith(openapi.splitKey(host.key).path, fragment);
}

/** How to write a restored key: as its row does, or else as the host's is. */
export function restoredSpelling(key: string, row: Row | undefined, host: Entry): string | undefined {
  const text = tree.stringOf(row?.key) ?? '';
  const model =
    row && text.startsWith('/')
      ? { key: text, value: row.key, spelling: tree.scalarSpelling(row.key) }
      : host;
  return tree.keySpelling(tree.withKey(model, key));
}

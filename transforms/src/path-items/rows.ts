import { RECORDS, type Entry, type Node, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** The record on a gathered path item. It has a row for each original that the operations alone would not restore. */
export const ROWS = RECORDS.paths.key;

/** Whether any method of a path item holds a list, or a merged operation with a record. */
export const holdsSeveral = (pathItem: Node, specification: Specification): boolean =>
  openapi
    .operationsOf(pathItem)
    .some(({ value }) => tree.has(value, RECORDS.overloads.key) || openapi.holdsList(value, specification));

export interface Row {
  readonly entry: Entry;
  readonly key: Node;
  /** Whether the gathered path item took the position of this one. */
  readonly first: boolean;
  /** The key that came before it in `paths`. */
  readonly after: string | undefined;
  readonly outline: Node | undefined;
  /** Whether its outline also applies to the keys that have none. */
  readonly shared: boolean;
  /**
   * Whether its links and runtime expressions were renamed too. This is stored only where its key and the host's use
   * one name for different parameters, as `/{b}/{a}` and `/{a}/{b}` do.
   */
  readonly followed: boolean;
  /** The fields and parameters of the gathered path item that this one did not have. */
  readonly without: readonly string[];
  /** By method, what was copied from this path item into its operations. */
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

/** Returns a key as a record stores it: only its fragment, or the whole key if its path differs from the host's. */
export function recordedKey({ key }: Entry, host: Entry): Node {
  const { path, suffix } = openapi.splitKey(key);
  return tree.nodeOf(path === host.key && /^(?:#|$)/.test(suffix) ? suffix : key);
}

/** Whether a key is quoted differently from the host's key. */
export const hasOwnQuotes = (entry: Entry, host: Entry): boolean =>
  tree.keySpelling(entry) !== undefined &&
  tree.keySpelling(entry) !== tree.keySpelling(tree.withKey(host, entry.key));

/** Returns a key as a row stores it. A key that is stored in full keeps its quotes. */
export function rowKey(entry: Entry, host: Entry): Node {
  const key = recordedKey(entry, host);
  const isFull = hasOwnQuotes(entry, host) || tree.stringOf(key) === entry.key;
  return isFull
    ? { kind: 'scalar', type: 'string', text: entry.key, spelling: tree.keySpelling(entry) }
    : key;
}

/** Returns the prefixes of a key's variables. They tell `{+a}` from `{a+}`, which have the same shape. */
const marksOf = (key: string): string =>
  openapi
    .variablesOf(key)
    .flatMap(({ kind, prefix }) => (kind === 'query' ? [] : prefix))
    .join();

/** Rewrites a recorded key in the spelling that the host has now, keeping its own parameter names. */
function spelledAs(key: string, host: string): string {
  const { path, suffix } = openapi.splitKey(key);
  const names = openapi.variablesOf(path).map(({ name }) => name);
  const isSpelledAlike = openapi.shapeOf(key) === openapi.shapeOf(host) && marksOf(key) === marksOf(host);
  if (isSpelledAlike || names.length !== openapi.variablesOf(host).length) return key;
  return openapi.withVariableNames(openapi.splitKey(host).path, names) + suffix;
}

/** Returns the full path key for a key that a record stores. */
export function restoredKey(recorded: Node, host: Entry): string {
  const text = tree.stringOf(recorded) ?? '';
  if (text.startsWith('/')) return spelledAs(text, host.key);
  // The host's key may have a fragment itself. Its tokens then apply to every operation of the list.
  const fragment = [model.fragmentOf(host.key) ?? [], text.slice(1)].flat().join('&');
  return text === '' ? host.key : model.keyWith(openapi.splitKey(host.key).path, fragment);
}

/** Returns the source text of a restored key, quoted as in its row, or else like the host's key. */
export function restoredSpelling(key: string, row: Row | undefined, host: Entry): string | undefined {
  const text = tree.stringOf(row?.key) ?? '';
  const model =
    row && text.startsWith('/')
      ? { key: text, value: row.key, spelling: tree.scalarSpelling(row.key) }
      : host;
  return tree.keySpelling(tree.withKey(model, key));
}

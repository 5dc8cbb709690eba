import {
  damagedRecord,
  fragmentOf,
  get,
  isTrue,
  keySpelling,
  keyWith,
  nodeOf,
  replaceVariables,
  scalarSpelling,
  shapeOf,
  splitKey,
  stringOf,
  textsOf,
  variablesOf,
  withKey,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { checkFields, recordEntries } from '../records/fields';

/** On a path item that several were gathered into: one row for each that its operations alone would not restore. */
export const ROWS = 'x-overload-paths';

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
  /** The fields and parameters of the gathered path item that it did not have. */
  readonly without: readonly string[];
  /** By method, what its operations were given from it. */
  readonly inherited: Node | undefined;
}

export function rowsOf(pathItem: Node, specification: Specification): Row[] {
  const list = get(pathItem, ROWS);
  return (list ? recordEntries(list, specification) : []).map((entry) => {
    const row = checkFields(
      entry.value,
      ['key', 'first', 'after', 'shared', 'pathItem', 'without', 'inherited'],
      specification,
    );
    return {
      entry,
      key: keyIn(row, specification),
      first: isTrue(get(row, 'first')),
      after: stringOf(get(row, 'after')),
      outline: get(row, 'pathItem'),
      shared: isTrue(get(row, 'shared')),
      without: textsOf(get(row, 'without')),
      inherited: get(row, 'inherited'),
    };
  });
}

export function keyIn(record: Node, specification: Specification): Node {
  const key = get(record, 'key');
  if (key && /^(?:$|[#/])/.test(stringOf(key) ?? '?')) return key;
  return damagedRecord(specification, key ?? record, "each entry needs a key, such as '#Add'");
}

/** A key as a record has it: the fragment alone, unless the template or the quotes differ from the host's. */
export function recordedKey(entry: Entry, host: Entry): Node {
  const { path, suffix } = splitKey(entry.key);
  const spelling = keySpelling(entry);
  if (path === host.key && /^(?:#|$)/.test(suffix) && spelling === keySpelling(withKey(host, entry.key)))
    return nodeOf(suffix);
  return { kind: 'scalar', type: 'string', text: entry.key, spelling };
}

/** A recorded key with its own parameter names, in the template that the host has now. */
function spelledAs(key: string, host: string): string {
  const { path, suffix } = splitKey(key);
  const names = variablesOf(path).map(({ name }) => name);
  if (shapeOf(key) === shapeOf(host) || names.length !== variablesOf(host).length) return key;
  return (
    replaceVariables(
      splitKey(host).path,
      (variable, index) => `{${variable.prefix}${names[index] ?? ''}${variable.suffix}}`,
    ) + suffix
  );
}

/** The key that a record names, and how to write it. */
export function restoredKey(recorded: Node, host: Entry): Pick<Entry, 'key' | 'spelling'> {
  const text = stringOf(recorded) ?? '';
  if (text.startsWith('/')) {
    const key = spelledAs(text, host.key);
    return {
      key,
      spelling: keySpelling(withKey({ key: text, value: recorded, spelling: scalarSpelling(recorded) }, key)),
    };
  }
  // A list may itself stand under a fragment, whose tokens hold for all of its operations.
  const fragment = [fragmentOf(host.key) ?? [], text.slice(1)].flat().join('&');
  const key = text === '' ? host.key : keyWith(splitKey(host.key).path, fragment);
  return { key, spelling: keySpelling(withKey(host, key)) };
}

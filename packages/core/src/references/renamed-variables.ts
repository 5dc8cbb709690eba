import type { PathItem, Replacement } from '../model/path-item';
import { operationsOf } from '../openapi/operation';
import { splitKey, variablesOf } from '../openapi/template';

/** Path parameters are renamed when keys such as `/d/{id}` and `/d/{name}` are merged, or are split again. */

export interface VariableRename {
  from: string;
  to: string;
}

export const namesIn = (key: string): string[] => variablesOf(splitKey(key).path).map(({ name }) => name);

/** Lists the parameters whose names differ between two keys of the same shape. */
function renamesBetween(from: string, to: string): VariableRename[] {
  const [before, after] = [namesIn(from), namesIn(to)];
  if (before.length !== after.length) return [];
  return before.flatMap((name, index) =>
    name === after[index] ? [] : { from: name, to: after[index] ?? name },
  );
}

/** Lists the path parameters that were renamed for the operations of one method. */
export function renamesIn({ before, after }: Replacement, method: string): VariableRename[] {
  const keysOf = (items: readonly PathItem[]): string[] =>
    items
      .filter(({ entry }) => operationsOf(entry.value).some(({ key }) => key === method))
      .map(({ entry }) => entry.key);
  const [sources, targets] = [keysOf(before), keysOf(after)];
  if (!sources.some((key) => key.includes('{'))) return [];
  const kept = new Set(targets.map((key) => namesIn(key).join()));
  const renames = sources.flatMap((key) =>
    kept.has(namesIn(key).join()) ? [] : renamesBetween(key, targets[0] ?? key),
  );
  return [...new Map(renames.map((rename) => [`${rename.from} ${rename.to}`, rename])).values()];
}

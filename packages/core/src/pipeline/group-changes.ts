import { fragmentOf } from '../model/fragment';
import { nameOf } from '../model/overload';
import type { Family } from '../model/path-item';
import { operationsOf } from '../openapi/operation';
import { splitKey } from '../openapi/template';
import { groupId, type Pass } from './pass';
import { renamesIn } from '../references/renamed-variables';
import type { GroupChange } from './transform';

/**
 * Lists a written family's groups for the summary. An ordinary operation beside overloads is listed only if one of its
 * path parameters was renamed.
 */
export function changesIn(family: Family, from: string, to: string, pass: Pass): GroupChange[] {
  const groups = new Map<string, GroupChange>();
  const overloaded = new Set<string>();
  for (const { entry } of family.items) {
    const fragment = fragmentOf(entry.key);
    for (const { key: method, value: operation } of operationsOf(entry.value)) {
      const tag = pass.tags.get(groupId(family, method));
      const { path } = splitKey(entry.key);
      const group = groups.get(method) ?? {
        method: method.toUpperCase(),
        path,
        from,
        to,
        overloads: [],
        ...(tag && { tag }),
      };
      group.overloads.push(nameOf({ operation, fragment }));
      if (group.overloads.length > 1 || fragment !== undefined) overloaded.add(method);
      groups.set(method, group);
    }
  }
  const replacement = pass.replacementOf(family);
  for (const [method, group] of groups) {
    const renamed = replacement ? renamesIn(replacement, method) : [];
    if (renamed.length > 0) group.renamed = renamed;
  }
  const isOfInterest = (method: string): boolean => overloaded.size === 0 || overloaded.has(method);
  return [...groups]
    .filter(([method, { renamed }]) => renamed ?? (isOfInterest(method) && pass.selects(family, method)))
    .map(([, group]) => group);
}

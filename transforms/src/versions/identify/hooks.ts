import { groupBy, type Entry, type Node, type Role, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isWebhooks, sectionsOf } from '../sections';
import { isVersionLabel } from './order';

/**
 * A hook is a webhook, or a URL of a callback. Its key is no path, but it holds a path item, and so it has versions as
 * a path has: in its media types, in a parameter, or in a label such as `delivered#v2`.
 */

/** The path under which the items of a hook are read. A runtime expression may hold a `#`, so its own key cannot serve. */
const STAND_IN = '/hook';

/** Returns the key of a hook without its label. */
function nameOf({ key }: Entry): string {
  const at = key.lastIndexOf('#');
  return at > 0 && isVersionLabel(key.slice(at + 1)) ? key.slice(0, at) : key;
}

/** Changes the hooks of `webhooks` or of one callback, each as a family. */
function mapFamilies(hooks: Node, change: (family: model.Family) => readonly model.PathItem[]): Node {
  const written = tree.fields(hooks);
  const families = groupBy(written.entries(), ([, entry]) => nameOf(entry));
  let isChanged = false;
  const after = [...families].flatMap(([name, members]) => {
    const items = members.map(([index, entry]): model.PathItem => {
      const key = STAND_IN + entry.key.slice(name.length);
      return { entry: tree.withKey(entry, key), section: 'paths', index, previous: null };
    });
    const changed = change({ shape: STAND_IN, items });
    isChanged ||= changed !== items;
    return changed.map(({ entry, index }) => {
      const named = tree.withKey(written[index] as Entry, name + entry.key.slice(STAND_IN.length));
      return { index, entry: tree.withValue(named, entry.value) };
    });
  });
  if (!isChanged) return hooks;
  const entries = after.sort((a, b) => a.index - b.index).map(({ entry }) => entry);
  return tree.withEntries(tree.editable(hooks), entries);
}

const ABOVE_CALLBACKS: readonly Role[] = ['document', 'components', 'pathItems', 'operation', 'callbacks'];

/** Returns the root with every hook changed. `change` gives the family's own `items` to leave it alone. */
export function mapHooks(
  specification: Specification,
  change: (family: model.Family) => readonly model.PathItem[],
): Node {
  const root = openapi.rewrite(
    specification.root,
    {
      enter: (object, role) => (ABOVE_CALLBACKS.includes(role) ? undefined : object),
      leave: (object, role) => (role === 'callbacks' ? mapFamilies(object, change) : object),
      skipsExtensions: true,
    },
    'document',
  );
  return sectionsOf(specification)
    .filter(isWebhooks)
    .reduce((result, { path }) => {
      const before = tree.dig(result, path) as Node;
      const after = mapFamilies(before, change);
      return after === before ? result : openapi.replaceSection(result, path, tree.fields(after));
    }, root);
}

/** Returns the groups of all hooks. */
export function hookGroups(specification: Specification): model.Group[] {
  const groups: model.Group[] = [];
  mapHooks(specification, ({ items }) => {
    groups.push(...model.groupsOf(items, specification));
    return items;
  });
  return groups;
}

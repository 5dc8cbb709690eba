import { discardComments, RECORDS, type Node, type Role, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../../infer/narrow';
import type { JoinedVersion } from '../join-record';
import { mapHookOperations } from '../nested-operations';
import { componentId, holdsNoOperations, mapComponents } from '../sections';
import { inheritedKeys, withDifference } from '../top-level';
import type { Kept } from './prune';

/** Restores what an input of a join had outside its operations and components. */

/** Removes the entries of `paths` without operations that only other versions have. */
export function withOwnPlainPaths({ before, after }: Kept, specification: Specification): Specification {
  const others = new Set(before.filter((id) => id.startsWith('paths/') && !after.includes(id)));
  const own = (value: Node, key: string): Node | undefined =>
    others.has(componentId('paths', key)) && holdsNoOperations({ key, value }) ? undefined : value;
  return specification.with(mapField(specification.root, 'paths', (paths) => tree.mapValues(paths, own)));
}

/** Restores a version's own top-level fields, and removes the copies that the join put into its operations. */
export function withOwnFields({ fields }: JoinedVersion, specification: Specification): Specification {
  const joined = specification.root;
  discardComments(specification, tree.field(joined, RECORDS.join.key) ?? tree.mapping({}));
  const returning = inheritedKeys(specification).filter(
    (key) => tree.has(fields, key) && !tree.has(joined, key),
  );
  const isCopy = (operation: Node, key: string): boolean =>
    returning.includes(key) && tree.sameData(tree.get(operation, key), tree.get(fields, key));
  const inHooks = (node: Node, role: Role): Node =>
    mapHookOperations(node, role, (hook) => (isCopy(hook, 'security') ? tree.omit(hook, 'security') : hook));
  const inheriting = (pathItem: Node): Node =>
    openapi.mapOperations(pathItem, (operation) =>
      tree.omit(inHooks(operation, 'operation'), (key) => !tree.has(pathItem, key) && isCopy(operation, key)),
    );
  const withHooks = mapComponents(specification, (entry, { role }) =>
    tree.withValue(entry, inHooks(entry.value, role)),
  );
  const root = tree.mapValues(withHooks, (value, key) =>
    key === 'paths' ? tree.mapValues(value, inheriting) : value,
  );
  return specification.with(withDifference(tree.omit(root, RECORDS.join.key), fields));
}

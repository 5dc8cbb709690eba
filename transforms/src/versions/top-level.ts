import { isRecordKey, type Entry, type Node, type Role, type Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { mapHookOperations } from './nested-operations';
import { holdsSections } from './sections';

/** Handles the top-level fields of a document, and the difference between an input's and the joined document's. */

/** The top-level fields that an operation inherits unless it overrides them. */
export const inheritedKeys = ({ isSwagger }: Specification): string[] =>
  isSwagger ? ['schemes', 'consumes', 'produces', 'security'] : ['servers', 'security'];

/** Copies into an operation the top-level fields among `keys` that it inherits. */
export function withInherited(
  operation: Node,
  pathItem: Node | undefined,
  keys: readonly string[],
  { root }: Specification,
): Node {
  return keys.reduce((result, key) => {
    const value = tree.has(operation, key) || tree.has(pathItem, key) ? undefined : tree.get(root, key);
    if (!value) return result;
    const copy = tree.hasComments(value) ? tree.detach(value) : tree.fitted(value, result);
    return tree.set(result, key, copy, ['parameters', 'requestBody', 'responses']);
  }, operation);
}

/** Copies the top-level `security` into the webhooks and callbacks of a node that inherit it. */
export const withHookSecurity = (node: Node, role: Role, specification: Specification): Node =>
  mapHookOperations(node, role, (operation) =>
    withInherited(operation, undefined, ['security'], specification),
  );

export const topLevelFields = (specification: Specification): Entry[] =>
  tree
    .fields(specification.root)
    .filter(({ key }) => !['paths', 'x-ms-paths'].includes(key) && !holdsSections(key, specification))
    .filter(({ key }) => !isRecordKey(key));

const isNull = (node: Node): boolean => node.kind === 'scalar' && node.type === 'null';

const tagNamed = (tags: Node | undefined, name: string | undefined): Node | undefined =>
  tree.items(tags).find((tag) => tree.textAt(tag, 'name') === name);

/** Shortens a list of tags: a tag that is the same in the joined document is stored as just its name. */
function shortTags(own: Node, joined: Node | undefined): Node {
  const tags = tree.items(own).map((tag) => {
    const name = tree.textAt(tag, 'name');
    return name !== undefined && tree.sameData(tag, tagNamed(joined, name)) ? name : tag;
  });
  return tree.shortList(tags);
}

/**
 * Returns the fields of `own` that differ from `joined`, with `null` for those it lacks. `info` is compared by field.
 */
export function difference(own: Node, joined: Node | undefined): Node | undefined {
  const changed = tree.fields(own).flatMap((entry) => {
    const other = tree.get(joined, entry.key);
    if (tree.sameData(entry.value, other)) return [];
    if (entry.key === 'tags' && other) return tree.withValue(entry, shortTags(entry.value, other));
    if (entry.key === 'info' && other) return tree.entryOf('info', difference(entry.value, other) ?? {});
    return entry;
  });
  const lacking = tree.keys(joined).flatMap((key) => (tree.has(own, key) ? [] : tree.entryOf(key, null)));
  return changed.length + lacking.length > 0 ? tree.mappingOf([...changed, ...lacking]) : undefined;
}

/** A restored field is inserted before the first of these. */
const LATER_FIELDS = ['tags', 'paths', 'webhooks', 'components', 'definitions'];

export function withDifference(joined: Node, fields: Node | undefined): Node {
  return tree.fields(fields).reduce((result, entry) => {
    const { key, value } = entry;
    const other = tree.get(joined, key);
    if (isNull(value)) return tree.omit(result, key);
    if (key === 'info' && other) return tree.set(result, key, withDifference(other, value));
    if (key !== 'tags' || !other)
      return tree.put(result, tree.withValue(entry, tree.fitted(value, result)), LATER_FIELDS);
    const tags = tree.items(value).map((tag) => {
      const name = tree.textOf(tag);
      return name === undefined ? tag : (tagNamed(other, name) ?? { name });
    });
    return tree.set(result, key, tags);
  }, joined);
}

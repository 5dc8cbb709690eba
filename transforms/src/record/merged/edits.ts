import {
  Components,
  dig,
  get,
  has,
  isCollection,
  items,
  keys,
  mappingOf,
  mapValues,
  omit,
  operationIdFor,
  parametersOf,
  sameData,
  set,
  shortList,
  textAt,
  textOf,
  textsOf,
  type Node,
  type Step,
} from '@oas-xform/core';
import { canExplode } from '../../merge/group';
import { Merger } from '../../merge/merger';
import { mergeOperations, PROSE } from '../../merge/operation';
import { tellingOf } from '../../merge/tag';
import { branchName, schemaPath } from './meta';
import { BRANCHES, Placement, type Edited } from './placement';

/**
 * Holes carry most edits by themselves. The rest are found by merging the restored overloads again:
 * wherever that differs from the operation in the document, someone has edited it.
 */

/** The operation with the schemas that were made for it written in place, so that their names do not count. */
function unfolded(
  node: Node,
  schemaNamed: (name: string) => Node | undefined,
  written?: Map<Node, Node>,
): Node {
  const made = keys(node).length === 1 ? schemaNamed(branchName(textAt(node, '$ref') ?? '')) : undefined;
  if (made) return made;
  const result = mapValues(node, (value, key) =>
    isCollection(value) && key !== 'discriminator' ? unfolded(value, schemaNamed, written) : value,
  );
  const comparable = byTag(node, result);
  written?.set(comparable, node);
  return comparable;
}

/** A union with its branches under their tag values, which is what ties each to its overload. */
function byTag(node: Node, result: Node): Node {
  const mapping = dig(node, ['discriminator', 'mapping']);
  const list = ['oneOf', 'anyOf'].find((key) => has(node, key));
  if (!mapping || list === undefined) return result;
  const members = items(get(result, list));
  const positions = new Map(items(get(node, list)).map((member, index) => [textAt(member, '$ref'), index]));
  const branches = mapValues(mapping, (target) => members[positions.get(textOf(target)) ?? -1] ?? target);
  return set(
    set(omit(result, list), 'discriminator', set(get(node, 'discriminator'), 'mapping', branches)),
    BRANCHES,
    `${list} ${members.length}`,
  );
}

/** The operations of the overloads, with every edit in its place. An edit that has none is an error. */
export function placeEdits(edited: Edited, { specification }: Step): Node[] {
  const { merged, overloads, meta, path } = edited;
  const telling = tellingOf(overloads, meta.tag, specification);
  const settings = {
    explodes: meta.query !== undefined && canExplode(overloads, telling, specification),
    operationId: operationIdFor(overloads[0].method, path),
  };
  const merger = new Merger(overloads, telling, settings, specification, new Components(specification));
  const written = new Map<Node, Node>();
  const placement = new Placement(edited, merger, written);
  const made = new Set(meta.schemas);
  const expected = unfolded(mergeOperations(merger), (name) => merger.schemas.get(name));
  const actual = unfolded(
    merged,
    (name) => (made.has(name) ? dig(specification.root, schemaPath(name, specification)) : undefined),
    written,
  );

  // The children of a Swagger 2.0 discriminator refer to the operation's schema, not it to them.
  const ownPart = (child: Node | undefined): Node | undefined =>
    child && set(child, 'allOf', items(get(child, 'allOf')).slice(1));
  const children = new Map(
    [...merger.schemas.values()].map((child) => [textAt(child, 'x-discriminator-value'), child]),
  );
  for (const name of specification.isSwagger ? meta.schemas.slice(1) : []) {
    const child = dig(specification.root, schemaPath(name, specification));
    if (!sameData(ownPart(child), ownPart(children.get(textAt(child, 'x-discriminator-value')))))
      placement.refuse(child, ['definitions', name]);
  }

  const isMerged = overloads.length > 1;
  if (isMerged && edited.proseIsEdited) {
    const key = ['description', 'summary', 'operationId'].find(
      (each) => !sameData(get(expected, each), get(actual, each)),
    );
    if (key !== undefined) placement.refuse(get(merged, key), [key]);
  }
  const plain = (operation: Node): Node =>
    omit(
      operation,
      (key) =>
        key === 'parameters' ||
        key === 'tags' ||
        ((isMerged || !edited.proseIsEdited) && PROSE.includes(key)),
    );
  let operations = placement.placeInFields(
    plain(expected),
    plain(actual),
    overloads.map(({ operation }) => operation),
    [],
  ) as Node[];

  const [tagsBefore, tagsAfter] = [textsOf(get(expected, 'tags')), textsOf(get(actual, 'tags'))];
  operations = operations.map((operation) => {
    const own = textsOf(get(operation, 'tags'));
    const tags = [
      ...own.filter((tag) => tagsAfter.includes(tag)),
      ...tagsAfter.filter((tag) => !tagsBefore.includes(tag)),
    ];
    return tags.join('\n') === own.join('\n')
      ? operation
      : tags.length > 0
        ? set(operation, 'tags', shortList(tags))
        : omit(operation, 'tags');
  });

  const byId = (operation: Node): Node =>
    mappingOf(parametersOf(operation, specification).map(({ id, node }) => ({ key: id, value: node })));
  const [objectBefore, objectAfter] = [`query.${merger.query?.name ?? ''}`, `query.${meta.query ?? ''}`];
  if (merger.query) {
    const [before, after] = [get(byId(expected), objectBefore), get(byId(actual), objectAfter)];
    const frame = (parameter: Node | undefined): Node | undefined =>
      parameter && omit(parameter, (key) => key === 'schema' || key === 'name');
    const at = ['parameters', meta.query ?? ''];
    if (!sameData(frame(before), frame(after))) placement.refuse(after, at);
    const changes = placement.changedBranches(get(before, 'schema'), get(after, 'schema'), at);
    operations = operations.map((operation, index) =>
      changes[index] ? placement.placeInQuery(operation, changes[index], at) : operation,
    );
  }
  const placed = placement.placeInFields(
    omit(byId(expected), objectBefore),
    omit(byId(actual), objectAfter),
    operations.map(byId),
    ['parameters'],
  );
  return operations.map((operation, index) =>
    placement.withParameters(operation, placed[index], ({ id }) => id),
  );
}

import {
  asMapping,
  Components,
  dig,
  fields,
  get,
  has,
  isCollection,
  items,
  keys,
  mappingOf,
  mapValues,
  nodeOf,
  omit,
  parameterOf,
  parametersOf,
  sameData,
  set,
  shortList,
  textAt,
  textOf,
  textsOf,
  type Node,
  type Overload,
  type Specification,
  type Step,
} from '@oas-xform/core';
import { insertParameters, mapParameters } from '../records/revision';
import { canExplode } from './collapse';
import { Merger } from './merger';
import { mergeOperations, PROSE } from './operation';
import { operationIdFor } from './prose';
import { parameterFrom } from './query-object';
import { schemaPath, type Meta } from './record';
import { tellingOf } from './tag';
import { branchName } from './unions';

/**
 * Holes carry most edits by themselves. The rest are found by merging the restored overloads again:
 * wherever that differs from the operation in the document, someone has edited it.
 */

export interface Edited {
  readonly merged: Node;
  readonly overloads: readonly [Overload, ...Overload[]];
  readonly meta: Meta;
  readonly proseIsEdited: boolean;
  readonly path: string;
}

/** A node for each overload, where it has one. */
type Targets = readonly (Node | undefined)[];

/** The operation with the schemas that were made for it written in place, so that their names do not count. */
function unfolded(node: Node, schemaNamed: (name: string) => Node | undefined): Node {
  const made = keys(node).length === 1 ? schemaNamed(branchName(textAt(node, '$ref') ?? '')) : undefined;
  if (made) return made;
  const result = mapValues(node, (value, key) =>
    isCollection(value) && key !== 'discriminator' ? unfolded(value, schemaNamed) : value,
  );
  const mapping = dig(node, ['discriminator', 'mapping']);
  if (!mapping || !has(node, 'oneOf')) return result;
  // The branches by their tag value, which is what ties each to its overload.
  const members = items(get(result, 'oneOf'));
  const positions = new Map(
    items(get(node, 'oneOf')).map((member, index) => [textAt(member, '$ref'), index]),
  );
  const branches = mapValues(mapping, (target) => members[positions.get(textOf(target)) ?? -1] ?? target);
  return set(
    set(omit(result, 'oneOf'), 'discriminator', set(get(node, 'discriminator'), 'mapping', branches)),
    'branches',
    members.length,
  );
}

class Placement {
  private readonly specification: Specification;

  constructor(
    private readonly edited: Edited,
    private readonly merger: Merger,
  ) {
    this.specification = merger.specification;
  }

  refuse(at: Node | undefined, path: readonly string[]): never {
    const { merged, overloads } = this.edited;
    return this.specification.fail(at?.origin ? at : merged, {
      code: 'unplaced-edit',
      cause: `${path.join('.')} of ${overloads[0].method.toUpperCase()} ${this.edited.path} has been edited, and it is not clear which overload the edit is for`,
      hint: 'undo it, and make it in the entry of x-overloads that it is meant for, or after the split',
    });
  }

  /** The targets, changed as `expected` was changed into `actual`. */
  place(
    expected: Node | undefined,
    actual: Node | undefined,
    targets: Targets,
    path: readonly string[],
  ): Targets {
    if (sameData(expected, actual)) return targets;
    if (!actual) return targets.map(() => undefined);
    const resolved = targets.map((target) =>
      path.at(-1) === 'schema' ? target : this.specification.resolve(target),
    );
    const stale = resolved.filter((target) => target && !sameData(target, actual));
    if (!expected) {
      return stale.every((target) => /^(?:true|false)$/.test(textOf(target) ?? ''))
        ? targets.map(() => actual)
        : this.refuse(actual, path);
    }
    const [old] = stale;
    const someHaveIt = stale.length < resolved.filter(Boolean).length;
    if (
      old &&
      stale.every((target) => sameData(target, old)) &&
      (sameData(old, expected) || (someHaveIt && !isUnion(actual)))
    ) {
      return resolved.map((target, index) => (stale.includes(target) ? actual : targets[index]));
    }
    if (isUnion(expected) && has(actual, 'discriminator'))
      return this.placeInBranches(expected, actual, targets, path);
    if (!asMapping(expected) || !asMapping(actual) || isUnion(expected) || isUnion(actual))
      this.refuse(actual, path);
    return this.placeInFields(expected, actual, resolved, path).map((target, index) =>
      target === resolved[index] ? targets[index] : target,
    );
  }

  placeInFields(expected: Node, actual: Node, targets: Targets, path: readonly string[]): Targets {
    return [...new Set([...keys(actual), ...keys(expected)])].reduce((holders, key) => {
      const before = holders.map((holder) => get(holder, key));
      const after = this.place(get(expected, key), get(actual, key), before, [...path, key]);
      return holders.map((holder, index) => {
        const value = after[index];
        return !holder || value === before[index]
          ? holder
          : value
            ? set(holder, key, value)
            : omit(holder, key);
      });
    }, targets);
  }

  /** The branches that differ, by overload. Anything else that differs in the union has no place. */
  changedBranches(
    expected: Node | undefined,
    actual: Node | undefined,
    path: readonly string[],
  ): ([Node, Node] | undefined)[] {
    const [before, after] = [expected, actual].map((union) => dig(union, ['discriminator', 'mapping']));
    const frame = (union: Node | undefined): Node | undefined =>
      union &&
      set(
        union,
        'discriminator',
        mapValues(get(union, 'discriminator') ?? union, (value, key) =>
          key === 'mapping' ? mapValues(value, () => nodeOf(null)) : value,
        ),
      );
    const { tag } = this.merger.telling;
    if (
      !tag ||
      textAt(get(expected, 'discriminator'), 'propertyName') !== tag.name ||
      !sameData(frame(expected), frame(actual))
    )
      this.refuse(actual, path);
    return tag.values.map((value) => {
      const [was, is] = [get(before, value), get(after, value)];
      return was && is && !sameData(was, is) ? [was, is] : undefined;
    });
  }

  private placeInBranches(expected: Node, actual: Node, targets: Targets, path: readonly string[]): Targets {
    const changes = this.changedBranches(expected, actual, path);
    return targets.map((target, index) => target && (changes[index]?.[1] ?? target));
  }

  /** Edits to one overload's branch of the exploded object. */
  placeInQuery(operation: Node, [expected, actual]: [Node, Node], path: readonly string[]): Node {
    const rest = (branch: Node): Node => omit(branch, (key) => key === 'properties' || key === 'required');
    if (!sameData(rest(expected), rest(actual))) this.refuse(actual, path);
    const { layout } = this.edited.meta;
    const byName = (branch: Node): Node =>
      mapValues(get(branch, 'properties') ?? mappingOf([]), (_, name) => parameterFrom(branch, name, layout));
    const own = parametersOf(operation, this.specification).filter(({ place }) => place === 'query');
    const [placed] = this.placeInFields(
      byName(expected),
      byName(actual),
      [mappingOf(own.map(({ name, node }) => ({ key: name, value: node })))],
      path,
    );
    return this.withParameters(operation, placed, ({ place, name }) =>
      place === 'query' ? name : undefined,
    );
  }

  /** The operation with its parameters replaced by those of a mapping, in their old order. */
  withParameters(
    operation: Node,
    placed: Node | undefined,
    keyOf: (parameter: ReturnType<typeof parameterOf>) => string | undefined,
  ): Node {
    const known = new Set(parametersOf(operation, this.specification).map(keyOf));
    const changed = mapParameters(operation, (node) => {
      const key = keyOf(parameterOf(node, this.specification));
      return key === undefined ? node : get(placed, key);
    });
    return insertParameters(
      changed,
      fields(placed).flatMap(({ key, value }) => (known.has(key) ? [] : value)),
      'last',
    );
  }
}

const isUnion = (node: Node): boolean => has(node, 'anyOf') || has(node, 'branches');

/** The operations of the overloads, with every edit in its place. An edit that has none is an error. */
export function placeEdits(edited: Edited, { specification }: Step): Node[] {
  const { merged, overloads, meta, path } = edited;
  const telling = tellingOf(overloads, meta.tag, specification);
  const settings = {
    explodes: meta.query !== undefined && canExplode(overloads, telling, specification),
    operationId: operationIdFor(overloads[0].method, path),
  };
  const merger = new Merger(overloads, telling, settings, specification, new Components(specification));
  const placement = new Placement(edited, merger);
  const made = new Set(meta.schemas);
  const expected = unfolded(mergeOperations(merger), (name) => merger.schemas.get(name));
  const actual = unfolded(merged, (name) =>
    made.has(name) ? dig(specification.root, schemaPath(name, specification)) : undefined,
  );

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

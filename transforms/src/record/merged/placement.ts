import {
  asMapping,
  dig,
  fields,
  get,
  has,
  keys,
  mappingOf,
  mapValues,
  nodeOf,
  omit,
  parameterOf,
  parametersOf,
  sameData,
  set,
  textAt,
  textOf,
  textsOf,
  type Node,
  type Overload,
  type Specification,
} from '@oas-xform/core';
import type { Merger } from '../../merge/merger';
import { mapParameters, insertParameters } from '../../parameters';
import type { Meta } from './meta';
import { parameterFrom } from './query-branch';

export interface Edited {
  readonly merged: Node;
  readonly overloads: readonly [Overload, ...Overload[]];
  readonly meta: Meta;
  readonly proseIsEdited: boolean;
  readonly path: string;
}

/** Marks a union that has been rewritten to be compared, and counts its members. */
export const BRANCHES = 'x-overload-branches';

/** A node for each overload, where it has one. */
type Targets = readonly (Node | undefined)[];

/** Hands a difference between two merged operations down to the overloads. */
export class Placement {
  private readonly specification: Specification;

  constructor(
    private readonly edited: Edited,
    private readonly merger: Merger,
    /** The document's own node, for each that was rewritten to be compared. Only that may go into an overload. */
    private readonly written: ReadonlyMap<Node, Node>,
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
    // No overload has what the merged operation got from a key, or from the `default` of another.
    if (expected && !targets.some(Boolean)) this.refuse(actual, path);
    if (!actual) return targets.map(() => undefined);
    const resolved = targets.map((target) =>
      path.at(-1) === 'schema' ? target : this.specification.resolve(target),
    );
    const stale = resolved.filter((target) => target && !sameData(target, actual));
    const own = this.written.get(actual) ?? actual;
    if (!expected) {
      return stale.every((target) => /^(?:true|false)$/.test(textOf(target) ?? ''))
        ? targets.map(() => own)
        : this.refuse(actual, path);
    }
    const [old] = stale;
    const someHaveIt = stale.length < resolved.filter(Boolean).length;
    if (
      old &&
      stale.every((target) => sameData(target, old)) &&
      (sameData(old, expected) || (someHaveIt && !isUnion(actual)))
    ) {
      return resolved.map((target, index) => (stale.includes(target) ? own : targets[index]));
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
    const undeclared = textsOf(get(actual, 'required')).some(
      (name) => !has(get(actual, 'properties'), name) && !has(get(expected, 'properties'), name),
    );
    if (undeclared || !sameData(rest(expected), rest(actual))) this.refuse(actual, path);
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

const isUnion = (node: Node): boolean => has(node, 'anyOf') || has(node, BRANCHES);

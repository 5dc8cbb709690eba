import { isRecordKey, RECORDS, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { insertParameters, mapParameters } from '../../parameters';
import { OVERLOADS, PROSE, type Stored } from '../merged/stored';
import { Branches } from './branches';
import { placeInQueryObject } from './query-object';
import { rulesOut } from './rules-out';
import {
  hasFields,
  keyIn,
  keyOf,
  levelOf,
  present,
  spotAt,
  type History,
  type Level,
  type Placer,
  type Spot,
  type OverloadNodes,
} from './spot';

const hasRecord = (node: Node | undefined): boolean => tree.keys(node).some(isRecordKey);

/**
 * Passes edits of a merged operation on to its overloads. Filling the holes carries most edits. This class finds the
 * rest by walking the merged operation and the restored overloads side by side. An edit that fits no overload is an
 * error.
 */
export class Placement implements Placer {
  readonly specification: Specification;
  readonly branches: Branches;

  constructor(
    readonly stored: Stored,
    readonly history: History,
    /** Names the operation in messages, such as `POST /teams`. */
    readonly title: string,
  ) {
    this.specification = stored.specification;
    this.branches = new Branches(this);
  }

  /** Returns the overloads' operations with all edits applied. */
  placeAll(restored: readonly Node[]): Node[] {
    const { operation, sharesProse } = this.stored;
    const hasOwnRule = (key: string): boolean =>
      key === 'parameters' || key === 'tags' || isRecordKey(key) || (!sharesProse && PROSE.includes(key));
    const root: Spot = {
      path: [],
      level: 'operation',
      parent: undefined,
      actual: operation,
      targets: restored,
      resolved: restored,
      hole: undefined,
    };
    const withFields = this.placeInFields(root, hasOwnRule) as Node[];
    return this.placeParameters(root, this.placeTags(root, withFields));
  }

  spotAt(parent: Spot, key: string, level: Level, actual: Node | undefined, targets: OverloadNodes): Spot {
    return spotAt(parent, key, level, actual, targets, this.specification);
  }

  /** Returns each overload's value at a spot, with any edit made there applied. */
  place(spot: Spot): OverloadNodes {
    if (this.branches.areAt(spot)) return this.branches.place(spot);
    const { actual, targets, hole } = spot;
    const earlier = this.history.earlier(spot);
    if (earlier === 'unchanged') return targets;
    // The merge leaves out an overload's records, so replacing a node that has one would lose it.
    const keepsRecords = earlier === 'shared' && spot.level === 'object' && targets.some(hasRecord);
    if ((earlier === 'generated' || keepsRecords) && hasFields(spot)) return this.placeInFields(spot);
    if (earlier === 'absent') return this.add(spot);
    const isPlaceable = targets.some(Boolean) && (earlier === 'shared' || !actual);
    if (!isPlaceable) return hole ? targets : this.refuse(spot);
    this.checkUncontested(spot);
    return targets.map((target) => target && actual);
  }

  /** Calls `place` for each field. The fields for which `isApart` is true are left to the caller. */
  placeInFields(spot: Spot, isApart: (key: string) => boolean = () => false): OverloadNodes {
    const holderKey = keyOf(spot);
    const holders = [...spot.resolved];
    const keys = new Set(tree.keys(spot.actual));
    for (const holder of holders)
      for (const { key } of tree.fields(holder)) keys.add(keyIn(spot.actual, key, holderKey));
    this.refuseRemovals(spot, [...keys], isApart);
    for (const key of keys) {
      // An overload's own records are left alone. A record on the merged operation came from a later step.
      if (isApart(key) || (isRecordKey(key) && !tree.has(spot.actual, key))) continue;
      const before = holders.map((holder) => tree.get(holder, keyIn(holder, key, holderKey)));
      const inner = this.spotAt(
        spot,
        key,
        levelOf(spot.level, holderKey, key),
        tree.get(spot.actual, key),
        before,
      );
      const placed = this.place(inner);
      if (placed === inner.targets) continue;
      placed.forEach((value, index) => {
        const holder = holders[index];
        if (!holder || value === inner.targets[index]) return;
        const ownKey = keyIn(holder, key, holderKey);
        holders[index] = value ? tree.set(holder, ownKey, value) : tree.omit(holder, ownKey);
      });
    }
    return holders.map((holder, index) => {
      const before = spot.resolved[index];
      return holder && holder !== before ? this.withoutMisfits(spot, holder, before) : spot.targets[index];
    });
  }

  /** Removes an overload's default or example that the merged operation does not show, and that the edit rules out. */
  private withoutMisfits(spot: Spot, edited: Node, before: Node | undefined): Node {
    const { specification } = this;
    if (spot.level !== 'schema' && !(specification.isSwagger && spot.level === 'object')) return edited;
    return ['default', 'example'].reduce((schema, key) => {
      const value = tree.has(spot.actual, key) ? undefined : tree.get(schema, key);
      if (!value || !rulesOut(schema, value, specification) || rulesOut(before, value, specification))
        return schema;
      specification.report('warning', spot.actual, {
        code: 'not-restored',
        cause: `${spot.path.join('.')} of ${this.title} has been edited, and now rules out an overload's ${key} ${JSON.stringify(tree.toData(value))}, which is left out`,
        hint: `give that overload another ${key} if it needs one`,
      });
      return tree.omit(schema, key);
    }, edited);
  }

  /** Refuses the removal of a generated field that no overload has, because the split could not reflect it. */
  private refuseRemovals(spot: Spot, keys: readonly string[], isApart: (key: string) => boolean): void {
    for (const name of this.history.generatedKeysAt(spot)) {
      const isThere = keys.some((key) => name === key || name.startsWith(`${key} `));
      if (!isThere && !isApart(name.split(' ', 1).join()))
        this.place(this.spotAt(spot, name, 'value', undefined, []));
    }
  }

  /**
   * Copies a new field to each overload that has the parent object. Refuses if one already has another value there,
   * unless that is a boolean.
   */
  private add(spot: Spot): OverloadNodes {
    const { actual, targets, resolved, parent, hole } = spot;
    const isInTheWay = (own: Node): boolean =>
      !tree.sameData(own, actual) && !/^(?:true|false)$/.test(tree.textOf(own) ?? '');
    if (present(resolved).some(isInTheWay)) return hole ? targets : this.refuse(spot);
    const placed = targets.map((target, index) =>
      parent?.targets[index] && !tree.sameData(resolved[index], actual) ? actual : target,
    );
    if (placed.some((value, index) => value !== targets[index])) this.checkUncontested(spot);
    else if (this.isForOthers(spot))
      this.refuse(spot, `add ${parent?.path.at(-1) ?? ''} to the entries of ${OVERLOADS} that lack it`);
    return placed;
  }

  /**
   * Whether a new field that changes no overload must be meant for those that lack its parent. An example is
   * `required: true` on a parameter that only some overloads have.
   */
  private isForOthers(spot: Spot): boolean {
    const isLackedBySome = spot.parent?.targets.includes(undefined) === true && !spot.hole;
    return isLackedBySome && this.stored.version > 1 && !this.history.isContested(spot);
  }

  /** Applies edits to parameters, which are matched by id and not by position. */
  private placeParameters(root: Spot, operations: Node[]): Node[] {
    const { operation, query } = this.stored;
    const merged = this.parametersById(operation);
    const own = operations.map((each) => this.parametersById(each));
    const beside = own.map((list, index) => this.stored.besideQueryObject(index, list));
    const spot = this.spotAt(root, 'parameters', 'members', merged, beside);
    const isInQueryObject = (id: string): boolean =>
      query !== undefined && id.startsWith('query.') && (id === `query.${query}` || !tree.has(merged, id));
    const lists = this.placeInFields(spot, isInQueryObject).map((list, index) => {
      if (list === beside[index]) return own[index];
      const inBranch = tree.fields(own[index]).filter(({ key }) => !tree.has(beside[index], key));
      return inBranch.reduce((all, { key, value }) => tree.set(all, key, value), list as Node);
    });
    const placed = query === undefined ? lists : placeInQueryObject(spot, lists, this, this.branches);
    return operations.map((each, index) =>
      placed[index] === own[index] ? each : this.withParameters(each, placed[index]),
    );
  }

  private placeTags(root: Spot, operations: Node[]): Node[] {
    const tagsOf = (operation: Node): string[] => tree.textsOf(tree.get(operation, 'tags'));
    const known = new Set(operations.flatMap(tagsOf));
    const tags = tagsOf(this.stored.operation);
    if (tags.length === known.size && tags.every((tag) => known.has(tag))) return operations;
    const spot = this.spotAt(root, 'tags', 'value', tree.shortList(tags), [tree.shortList([...known])]);
    if (this.history.earlier(spot) === 'unchanged') return operations;
    this.checkUncontested(spot);
    return operations.map((operation) => {
      const own = tagsOf(operation);
      const now = [...own.filter((tag) => tags.includes(tag)), ...tags.filter((tag) => !known.has(tag))];
      if (now.join('\n') === own.join('\n')) return operation;
      return now.length > 0 ? tree.set(operation, 'tags', tree.shortList(now)) : tree.omit(operation, 'tags');
    });
  }

  private parametersById(operation: Node): Node {
    const parameters = openapi.parametersOf(operation, this.specification);
    return tree.mappingOf(parameters.map(({ id, node }) => tree.newEntry(id, node)));
  }

  /**
   * Replaces an operation's parameters with those of `placed`, which is keyed by id. Existing ones keep their order.
   */
  private withParameters(operation: Node, placed: Node | undefined): Node {
    const known = this.parametersById(operation);
    const changed = mapParameters(operation, (node) =>
      tree.get(placed, openapi.parameterOf(node, this.specification).id),
    );
    const added = tree.fields(placed).flatMap(({ key, value }) => (tree.has(known, key) ? [] : value));
    return insertParameters(changed, added, 'last');
  }

  private fail(spot: Spot, cause: string, hint: string): never {
    let at: Spot | undefined = spot;
    while (at && !at.actual?.origin) at = at.parent;
    return this.specification.fail(at?.actual ?? this.stored.written, {
      code: 'unplaced-edit',
      cause: `${spot.path.join('.')} of ${this.title} ${cause}`,
      hint,
    });
  }

  refuse(
    spot: Spot,
    hint = `undo it, and make it in the entry of ${OVERLOADS} that it is meant for, or after the split`,
  ): never {
    return this.fail(spot, 'has been edited, and it is not clear which overload the edit is for', hint);
  }

  checkUncontested(spot: Spot): void {
    if (!this.history.isContested(spot)) return;
    this.fail(
      spot,
      `differs from its overloads, and both sides have changed since the merge: the operation, and ${OVERLOADS} or a component that it refers to`,
      `make the two agree; or remove checksum from ${RECORDS.meta.key}, so that the merged operation wins`,
    );
  }
}

import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Stored } from '../merged/stored';

/** A spot is a position in a merged operation, together with what each overload has at that position. */

/** `members` is a map of named objects, such as `responses`. An `object` is one of its values, or a request body. */
export type Level = 'operation' | 'members' | 'object' | 'schema' | 'value';

/** One node for each overload, or undefined where the overload has none. */
export type OverloadNodes = readonly (Node | undefined)[];

export interface Spot {
  readonly path: readonly string[];
  readonly level: Level;
  readonly parent: Spot | undefined;
  /** The merged operation's value. */
  readonly actual: Node | undefined;
  /** The overloads' values. It is undefined for an overload whose outline has a hole here or above. */
  readonly targets: OverloadNodes;
  /** The overloads' values, with each `$ref` replaced by a copy of its target. */
  readonly resolved: OverloadNodes;
  /** Whether some outline has a hole at or above this spot. Filling that hole already carries any edit. */
  readonly hole: 'here' | 'above' | undefined;
  /** Whether this is part of a tagged union, which is compared as a whole and not field by field. */
  readonly isBranch?: boolean;
}

/** What the merge wrote at a spot. `unchanged` means that it wrote what is there now. */
export type Earlier =
  | 'unchanged'
  /** The merge wrote nothing here. */
  | 'absent'
  /** The merge wrote the value that the overloads have. */
  | 'shared'
  /** The merge combined the overloads' values into a new one. */
  | 'generated';

/** Answers what the merge originally wrote. Each record format has its own implementation. */
export interface History {
  earlier(spot: Spot): Earlier;
  /** Whether the overloads may have been edited at this spot too, so that an edit to the merged operation conflicts. */
  isContested(spot: Spot): boolean;
  /** Lists the keys below a spot that the merge generated, so that their removal is noticed. A key may be a path. */
  generatedKeysAt(spot: Spot): readonly string[];
}

export function levelOf(parent: Level, parentKey: string, key: string): Level {
  // Under `responses`, `x-` starts an extension. Under `headers` or `links` it starts an ordinary name.
  if (parent === 'members') return parentKey === 'responses' && key.startsWith('x-') ? 'value' : 'object';
  if (parent === 'operation')
    return /^(?:parameters|responses|callbacks)$/.test(key)
      ? 'members'
      : key === 'requestBody'
        ? 'object'
        : 'value';
  if (parent !== 'object') return 'value';
  if (/^(?:content|headers|links|encoding)$/.test(key)) return 'members';
  return key === 'schema' || key === 'itemSchema' ? 'schema' : 'value';
}

export const keyOf = ({ path }: Spot): string => path.at(-1) ?? '';

export const present = (targets: OverloadNodes): Node[] => targets.filter((target) => target !== undefined);

export const agree = (nodes: readonly Node[]): boolean =>
  nodes.every((node) => tree.sameData(node, nodes[0]));

/** Returns `key` as `holder` spells it. Only header names can differ, since they ignore letter case. */
export const keyIn = (holder: Node | undefined, key: string, holderKey: string): string =>
  holderKey !== 'headers' || tree.has(holder, key)
    ? key
    : (tree.keys(holder).find((each) => each.toLowerCase() === key.toLowerCase()) ?? key);

export function resolvedCopy(node: Node | undefined, specification: Specification): Node | undefined {
  if (!tree.has(node, '$ref') || !specification.leadsSomewhere(node)) return node;
  const resolved = specification.resolve(node);
  return resolved ? tree.detach(resolved) : node;
}

export function spotAt(
  parent: Spot,
  key: string,
  level: Level,
  actual: Node | undefined,
  all: OverloadNodes,
  specification: Specification,
): Spot {
  return new InnerSpot(parent, key, level, actual, all, specification);
}

/** This is a class because there is a spot for every field, and object literals with a getter are slow to create. */
class InnerSpot implements Spot {
  readonly path: readonly string[];
  readonly targets: OverloadNodes;
  readonly hole: Spot['hole'];
  private copies: OverloadNodes | undefined;

  constructor(
    readonly parent: Spot,
    key: string,
    readonly level: Level,
    readonly actual: Node | undefined,
    all: OverloadNodes,
    private readonly specification: Specification,
  ) {
    const hasHole = actual !== undefined && all.includes(actual);
    this.path = [...parent.path, key];
    this.targets = hasHole ? all.map((target) => (target === actual ? undefined : target)) : all;
    this.hole = hasHole ? 'here' : parent.hole && 'above';
  }

  get resolved(): OverloadNodes {
    if (this.level === 'value') return this.targets;
    return (this.copies ??= this.targets.map((node) => resolvedCopy(node, this.specification)));
  }
}

export const asBranch = (spot: Spot): Spot => ({ ...spot, resolved: spot.resolved, isBranch: true });

const COMBINERS = ['anyOf', 'oneOf', 'allOf', '$ref'];

/** Returns a bit set of the `COMBINERS` that a node has. */
function combinersOf(node: Node | undefined): number {
  let bits = 0;
  for (const { key } of tree.fields(node)) bits |= 1 << (COMBINERS.indexOf(key) + 1);
  return bits >> 1;
}

/** Whether the merged operation and the overloads can be compared field by field at a spot. */
export function hasFields({ actual, resolved, isBranch }: Spot): boolean {
  if (isBranch || !tree.asMapping(actual) || tree.has(actual, '$ref')) return false;
  const targets = present(resolved);
  const combiners = combinersOf(actual);
  return (
    targets.length > 0 &&
    targets.every((target) => tree.asMapping(target) && combinersOf(target) === combiners)
  );
}

/** What the rules for branches and for the query object need of the walk that places edits. */
export interface Placer {
  readonly specification: Specification;
  readonly stored: Stored;
  readonly history: History;
  spotAt(parent: Spot, key: string, level: Level, actual: Node | undefined, targets: OverloadNodes): Spot;
  placeInFields(spot: Spot, isApart?: (key: string) => boolean): OverloadNodes;
  checkUncontested(spot: Spot): void;
  refuse(spot: Spot, hint?: string): never;
}

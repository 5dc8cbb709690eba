import { tree, type Node, type Specification } from '@oas-xform/core';

/** A position in a merged operation, with what each overload has there. */

/** `members` are named objects, such as `responses`; an `object` is one of them, or a request body. */
export type Level = 'operation' | 'members' | 'object' | 'schema' | 'value';

/** A node for each overload, where it has one. */
export type Targets = readonly (Node | undefined)[];

export interface Spot {
  readonly path: readonly string[];
  readonly level: Level;
  readonly parent: Spot | undefined;
  /** What the merged operation has. */
  readonly actual: Node | undefined;
  /** What the overloads have, but for those whose outline has a hole here or above. */
  readonly targets: Targets;
  /** The same, with each `$ref` replaced by a copy of what it stands for. */
  readonly resolved: Targets;
  /** Whether an outline has a hole for it, through which any edit reaches that overload by itself. */
  readonly hole: 'here' | 'above' | undefined;
  /** A part of a tagged union, which is compared as a whole. */
  readonly isBranch?: boolean;
}

/** What stood at a spot when the operation was merged. */
export type Earlier =
  | 'unchanged'
  /** Nothing. */
  | 'absent'
  /** What the overloads have. */
  | 'shared'
  /** Something that the merge made of what they have. */
  | 'generated';

/** Each version of the format has its way to know that. */
export interface History {
  earlier(spot: Spot): Earlier;
  /** Whether the overloads, and not only the merged operation, may have changed at a spot. */
  isContested(spot: Spot): boolean;
  /** The keys under which the merge wrote something at a spot, so that their removal is seen. One may be a path. */
  generatedKeysAt(spot: Spot): readonly string[];
}

export function levelOf(parent: Level, parentKey: string, key: string): Level {
  // Among headers or links, `x-` starts a name like any other.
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

export const present = (targets: Targets): Node[] => targets.filter((target) => target !== undefined);

export const agree = (nodes: readonly Node[]): boolean =>
  nodes.every((node) => tree.sameData(node, nodes[0]));

/** The key under which a holder has a member. The name of a header is the same in any letter case. */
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
  all: Targets,
  specification: Specification,
): Spot {
  return new InnerSpot(parent, key, level, actual, all, specification);
}

/** A class, since an object literal with a getter is slow to make, and there is a spot for every field. */
class InnerSpot implements Spot {
  readonly path: readonly string[];
  readonly targets: Targets;
  readonly hole: Spot['hole'];
  private copies: Targets | undefined;

  constructor(
    readonly parent: Spot,
    key: string,
    readonly level: Level,
    readonly actual: Node | undefined,
    all: Targets,
    private readonly specification: Specification,
  ) {
    const hasHole = actual !== undefined && all.includes(actual);
    this.path = [...parent.path, key];
    this.targets = hasHole ? all.map((target) => (target === actual ? undefined : target)) : all;
    this.hole = hasHole ? 'here' : parent.hole && 'above';
  }

  get resolved(): Targets {
    if (this.level === 'value') return this.targets;
    return (this.copies ??= this.targets.map((node) => resolvedCopy(node, this.specification)));
  }
}

export const asBranch = (spot: Spot): Spot => ({ ...spot, resolved: spot.resolved, isBranch: true });

const COMBINERS = ['anyOf', 'oneOf', 'allOf', '$ref'];

/** Which of them a node has, as bits. */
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

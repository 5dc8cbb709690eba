import { checksumOf, type Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { type Stored } from '../merged/stored';
import { unitesSecurity } from './security';
import {
  agree,
  hasFields,
  keyOf,
  present,
  resolvedCopy,
  type Earlier,
  type History,
  type Spot,
} from './spot';

/**
 * How record format 2 tells a user's edit from what the merge wrote. The format defines a default, called "usual" here:
 * a merged operation has every parameter, response, media type and header of any overload, every field on which all
 * agree, and an `anyOf` of schemas that differ. Wherever the merge wrote something else, `generated` holds a checksum.
 * So the merge can change its rules without breaking stored documents.
 */

const ABSENT = 'absent';
/** Stored instead of a checksum when the merge took the value of one overload. */
const OWN = 'own';
const OWN_NODE = tree.nodeOf(OWN);

export const spotName = ({ path }: Pick<Spot, 'path'>): string => path.join(' ');

/** Whether, by default, the merged operation has this field even if only some overloads have it. */
const isUnited = (spot: Spot): boolean =>
  spot.level === 'members' ||
  spot.level === 'object' ||
  (spot.parent?.level === 'object' && keyOf(spot) === 'description');

/** Whether the branches of a union are the overloads' schemas, each once and in order. */
function unitesTargets({ actual, targets }: Spot, stored: Stored): boolean {
  const members = openapi.branchesOf(actual);
  const schemas = tree.distinct(present(targets), (schema) => schema);
  return (
    members.length === schemas.length &&
    members.every((member, index) => tree.sameData(stored.unfolded(member), schemas[index]))
  );
}

const isUsualUnion = (spot: Spot, stored: Stored): boolean =>
  tree.keys(spot.actual).join() === 'anyOf' && unitesTargets(spot, stored);

/** Works out what the merge wrote at a spot, assuming that it followed the default rules. */
function usually(spot: Spot, stored: Stored): Earlier {
  const { actual, level, hole, parent } = spot;
  const targets = present(spot.targets);
  const nothing = actual ? 'absent' : 'unchanged';
  if (spot.isBranch) return 'generated';
  if (targets.length === 0) return hole === 'here' ? 'unchanged' : nothing;
  if (!isUnited(spot) && targets.length < present(parent?.targets ?? []).length) return nothing;
  if (agree(targets)) return tree.sameData(actual, targets[0]) ? 'unchanged' : 'shared';
  if (level === 'schema') return isUsualUnion(spot, stored) ? 'unchanged' : 'generated';
  return level === 'value' ? nothing : 'generated';
}

/** Returns the overloads' nodes that the merge may have copied into its value at a spot. */
function copyableNodes(spot: Spot, { specification }: Stored): Node[] {
  const own = present([...spot.targets, ...spot.resolved]);
  if (keyOf(spot) === 'examples') {
    const examples = present(spot.parent?.resolved.map((holder) => tree.get(holder, 'example')) ?? []);
    return [...own, ...examples, ...own.flatMap((named) => tree.fields(named).map(({ value }) => value))];
  }
  if (spot.path[0] !== 'responses' || spot.level === 'value') return own;
  let responses = spot;
  while (responses.path.length > 1) responses = responses.parent as Spot;
  // A `4XX` or `default` response may have been merged into each status that it covers.
  const ranges = present(responses.targets)
    .flatMap(tree.fields)
    .flatMap(({ key, value }) => (/^\d+$/.test(key) ? [] : (resolvedCopy(value, specification) ?? [])));
  const holders = ranges.flatMap((range) => [
    range,
    ...tree.fields(tree.get(range, 'content')).map(({ value }) => value),
  ]);
  return [...own, ...present(holders.map((holder) => tree.get(holder, 'schema')))];
}

interface Fingerprint {
  /**
   * Checksum of the merged value, without the parts that were copied from overloads, since edits reach those by holes.
   */
  readonly checksum: string;
  /** Checksum of the components that the merged value was copied from. */
  readonly sources: string | undefined;
}

function fingerprintOf(spot: Spot, stored: Stored): Fingerprint {
  if (!spot.actual) return { checksum: ABSENT, sources: undefined };
  const material = new Set(copyableNodes(spot, stored));
  let hashes: Set<number> | undefined;
  const references = new Set<string | undefined>();
  const unfolding = new Set<Node>();
  const print = (written: Node, isWhole = false): Node => {
    references.add(tree.textAt(written, '$ref'));
    const node = unfolding.has(written) ? written : stored.unfolded(written);
    if (node.kind === 'scalar' && !isWhole) return node;
    if (material.has(node) || (hashes ??= new Set([...material].map(tree.hashOf))).has(tree.hashOf(node)))
      return OWN_NODE;
    if (node !== written) unfolding.add(written);
    return tree.mapValues(node, (value) => print(value));
  };
  const printed = print(spot.actual, true);
  return {
    checksum: printed === OWN_NODE ? OWN : `c${checksumOf(printed)}`,
    sources: sourcesOf(spot, references, stored),
  };
}

function sourcesOf(
  spot: Spot,
  kept: ReadonlySet<string | undefined>,
  { specification }: Stored,
): string | undefined {
  const { level, targets, resolved } = spot;
  // Swagger 2.0 has no unions, so of schemas that differ the merge copies nothing but their type.
  if (level === 'value' || (level === 'schema' && specification.isSwagger)) return undefined;
  const copied = targets.flatMap((target, index) => {
    const reference = tree.textAt(target, '$ref');
    if (reference === undefined || resolved[index] === target || (level === 'schema' && kept.has(reference)))
      return [];
    return level === 'schema' ? openapi.partsOf(target, specification) : (resolved[index] ?? []);
  });
  return copied.length > 0 ? checksumOf(tree.sequence(copied)) : undefined;
}

/** Visits every spot of a freshly merged operation, and lists those that depart from the default rules. */
export class Survey implements History {
  readonly generated = new Map<string, string>();

  constructor(private readonly stored: Stored) {}

  earlier(spot: Spot): Earlier {
    const usual = usually(spot, this.stored);
    const isHalfHole = spot.hole === 'here' && !isUnited(spot) && spot.targets.some(Boolean);
    if (usual === 'unchanged' && !isHalfHole) return usual;
    const hasInside = usual !== 'unchanged' && hasFields(spot);
    const isCopy = spot.targets.some((target) => tree.has(target, '$ref'));
    const speaksForItself = hasInside && usual !== 'absent' && !isCopy && !isHalfHole;
    if (!speaksForItself) {
      const { checksum, sources } = fingerprintOf(spot, this.stored);
      this.generated.set(spotName(spot), sources === undefined ? checksum : `${checksum} from ${sources}`);
    }
    return hasInside ? 'generated' : 'unchanged';
  }

  isContested = (): boolean => false;

  generatedKeysAt = (): string[] => [];
}

export const generatedIn = ({ meta }: Stored): Map<string, string> =>
  new Map(tree.fields(tree.get(meta, 'generated')).map(({ key, value }) => [key, tree.textOf(value) ?? '']));

export const sourcesIn = (listed: string | undefined): string | undefined => listed?.split(' from ')[1];

/**
 * Whether this is an overload's link, which the merge gave another name. Its checksum fails once a later step has made
 * the link follow its target, but that step has changed the overload's link alike.
 */
function isRenamedLink({ parent, targets }: Spot): boolean {
  if (!parent || keyOf(parent) !== 'links' || targets.some(Boolean)) return false;
  const [merged, own] = [tree.fields(parent.actual), parent.resolved.flatMap(tree.fields)];
  const areIn = (some: readonly tree.Entry[], all: readonly tree.Entry[]): boolean =>
    some.every(({ value }) => all.some((other) => tree.sameData(value, other.value)));
  return areIn(merged, own) && areIn(own, merged);
}

/** Answers what the merge wrote from the `generated` list that a `Survey` stored. */
export class ListedHistory implements History {
  private readonly generated: Map<string, string>;

  constructor(
    private readonly stored: Stored,
    private readonly outlinesAreEdited: boolean,
    /** The `$ref`s of the branches that have been renamed. */
    private readonly renamed: readonly string[],
  ) {
    this.generated = generatedIn(stored);
  }

  earlier(spot: Spot): Earlier {
    const name = spotName(spot);
    const [checksum] = this.generated.get(name)?.split(' ') ?? [];
    if (checksum === fingerprintOf(spot, this.stored).checksum) return 'unchanged';
    if (checksum === ABSENT) return 'absent';
    if (checksum !== undefined && (isRenamedLink(spot) || this.isOnlyRenamed(spot))) return 'unchanged';
    // Renaming a security scheme everywhere changes the merged list, and what it was made from alike.
    const isSecurity = checksum !== undefined && name === 'security';
    if (isSecurity && unitesSecurity(spot.actual, spot.targets, this.stored.specification))
      return 'unchanged';
    const wasOwn = checksum === OWN && agree(present(spot.resolved));
    const earlier = checksum === undefined ? usually(spot, this.stored) : wasOwn ? 'shared' : 'generated';
    const differsInside = (): boolean => [...this.generated.keys()].some((key) => key.startsWith(`${name} `));
    // A node may equal the overloads' only because the user removed a generated part, so its fields are compared.
    const isPlain = earlier === 'shared' || (earlier === 'unchanged' && hasFields(spot));
    return isPlain && differsInside() ? 'generated' : earlier;
  }

  /** The checksum of a union with a discriminator has the names in its `mapping`, so a rename changes it. */
  private isOnlyRenamed(spot: Spot): boolean {
    const isRenamed = (branch: Node): boolean => this.renamed.includes(tree.textAt(branch, '$ref') ?? '');
    return (
      openapi.branchesOf(spot.actual).some(isRenamed) &&
      tree.keys(spot.actual).every((key) => /^(?:oneOf|anyOf|discriminator)$/.test(key)) &&
      unitesTargets(spot, this.stored)
    );
  }

  generatedKeysAt(spot: Spot): string[] {
    const prefix = spot.parent ? `${spotName(spot)} ` : '';
    return [...this.generated.keys()].flatMap((name) =>
      name.startsWith(prefix) ? name.slice(prefix.length) : [],
    );
  }

  isContested(spot: Spot): boolean {
    const sources = sourcesIn(this.generated.get(spotName(spot)));
    if (sources !== undefined && spot.actual && sources !== fingerprintOf(spot, this.stored).sources)
      return true;
    return spot.parent ? this.isContested(spot.parent) : this.outlinesAreEdited;
  }
}

import type { Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { constantSchema } from '../../parameters';
import { branchName, type Stored } from '../merged/stored';
import { asBranch, type Placer, type Spot, type OverloadNodes } from './spot';

/**
 * Handles edits to a union whose branches are the overloads. Adding or removing a branch adds or removes an overload.
 */

export interface RecordedTag {
  readonly place: string;
  readonly name: string;
  /** The tag value of each overload, or the first if it has several. */
  readonly values: readonly string[];
}

/** Finds the tag of a record: the selector that comes first in every entry's `when`, if each gives it a value. */
export function tagIn({ entries }: Stored): RecordedTag | undefined {
  const firsts = entries.map(({ value }) => tree.fields(tree.get(value, 'when'))[0]);
  const id = firsts[0]?.key ?? '';
  const values = firsts.flatMap((first) =>
    first?.key === id && !tree.isTrue(first.value)
      ? (tree.textOf(tree.items(first.value)[0] ?? first.value) ?? [])
      : [],
  );
  const [place = '', ...name] = id.split('.');
  return values.length === entries.length ? { place, name: name.join('.'), values } : undefined;
}

export interface RecordedUnion {
  /** The branches, keyed by tag value. */
  readonly branches: ReadonlyMap<string, Node>;
  /** Whatever the schema says besides its branches and its discriminator. This is usually empty. */
  readonly rest: Node;
  /** In Swagger 2.0, the parent as a merge writes it. */
  readonly usualParent?: Node;
}

/** The name under which a record lists the part of a union that is no branch. */
const ITSELF = 'itself';

const SWAGGER_VALUE = 'x-discriminator-value';

/** Reads a Swagger 2.0 union, in which the branches are the definitions that include `parent` in their `allOf`. */
function swaggerUnion(parent: Node, { name }: RecordedTag, stored: Stored): RecordedUnion {
  const definitions = tree.fields(tree.dig(stored.specification.root, stored.schemaPath('').slice(0, -1)));
  const includesIt = (child: Node): boolean =>
    tree.items(tree.get(child, 'allOf')).some((part) => tree.sameData(stored.unfolded(part), parent));
  const values = tree.textsOf(tree.dig(parent, ['properties', name, 'enum']));
  const children = definitions.flatMap(({ key, value }) => {
    const tag = tree.textAt(value, SWAGGER_VALUE) ?? key;
    return values.includes(tag) && includesIt(value) ? [[tag, value] as const] : [];
  });
  const ownPart = (child: Node): Node => {
    const rest = tree.omit(child, SWAGGER_VALUE);
    const parts = tree
      .items(tree.get(rest, 'allOf'))
      .filter((part) => !tree.sameData(stored.unfolded(part), parent));
    return parts.length === 1 && tree.keys(rest).length === 1
      ? (parts[0] as Node)
      : tree.set(rest, 'allOf', parts);
  };
  const properties = tree.mappingOf([
    tree.entryOf(name, {
      type: 'string',
      enum: values.filter((value) => children.some(([tag]) => tag === value)),
    }),
  ]);
  const usualParent = tree.mapping({ type: 'object', discriminator: name, required: [name], properties });
  return {
    branches: new Map(children.map(([tag, child]) => [tag, ownPart(child)])),
    rest: tree.sameData(parent, usualParent) ? tree.mapping({}) : parent,
    usualParent,
  };
}

export function recordedUnionOf(schema: Node, tag: RecordedTag, stored: Stored): RecordedUnion {
  if (stored.specification.isSwagger) return swaggerUnion(stored.unfolded(schema), tag, stored);
  const members = openapi.branchesOf(schema);
  const byReference = new Map(members.map((member) => [tree.textAt(member, '$ref'), member]));
  const memberFor = (pointer: string): Node | undefined =>
    byReference.get(pointer) ??
    members.find(
      (member) =>
        branchName(tree.textAt(member, '$ref') ?? '') === pointer ||
        tree.sameData(member, stored.schemaNamed(branchName(pointer))),
    );
  const discriminator = tree.get(schema, 'discriminator') as Node;
  const own = new Set(tag.values);
  const mapping = tree
    .fields(tree.get(discriminator, 'mapping'))
    .toSorted((a, b) => Number(own.has(b.key)) - Number(own.has(a.key)));

  const branches = new Map<string, Node>();
  const unmapped = new Set(members);
  const further: string[] = [];
  for (const { key, value } of mapping) {
    const member = memberFor(tree.textOf(value) ?? '');
    if (member && unmapped.delete(member)) branches.set(key, stored.unfolded(member));
    else further.push(`${key}: ${branchName(tree.textOf(value) ?? '')}`);
  }
  const isImplied = (key: string): boolean =>
    /^(?:oneOf|anyOf|discriminator)$/.test(key) || (key === 'type' && tree.textAt(schema, key) === 'object');
  const isOnTag = tree.textAt(discriminator, 'propertyName') === tag.name;
  const rest = [
    ...tree.fields(tree.omit(schema, isImplied)),
    ...tree.fields(
      tree.omit(discriminator, (key) => key === 'mapping' || (key === 'propertyName' && isOnTag)),
    ),
    ...(unmapped.size + further.length > 0 ? [tree.entryOf('mapping', [...unmapped, ...further])] : []),
  ];
  return { branches, rest: tree.mappingOf(rest) };
}

/**
 * Adds to a schema what `edited` has beyond `usual`: new keywords, properties and required names. Returns undefined if
 * the edit is more than additions, or if the schema has another value in the place of one.
 */
function withAdditions(own: Node | undefined, usual: Node, edited: Node): Node | undefined {
  if (!tree.asMapping(usual) || tree.keys(usual).some((key) => !tree.has(edited, key))) return undefined;
  // Swagger 2.0 ignores what stands beside a `$ref`.
  let result: Node = own && tree.has(own, '$ref') ? tree.mapping({ allOf: [own] }) : tree.editable(own);
  for (const { key, value } of tree.fields(edited)) {
    const [was, mine] = [tree.get(usual, key), tree.get(result, key)];
    if (tree.sameData(was, value) || tree.sameData(mine, value)) continue;
    let now: Node | undefined;
    if (!was) now = mine ? undefined : tree.detach(value);
    else if (key !== 'required' || !tree.asSequence(was)) now = withAdditions(mine, was, value);
    else if (tree.textsOf(was).every((name) => tree.textsOf(value).includes(name))) {
      const added = tree.textsOf(value).filter((name) => !tree.textsOf(was).includes(name));
      now = tree.shortList([...new Set([...tree.textsOf(mine), ...added])]);
    }
    if (!now) return undefined;
    result = tree.set(result, key, now);
  }
  return result;
}

export interface AddedBranch {
  readonly spot: Spot;
  readonly branch: Node;
}

export class Branches {
  readonly tag: RecordedTag | undefined;
  /** The new branches by tag value, with one item for each media type. */
  readonly added = new Map<string, AddedBranch[]>();
  /** The indices of the overloads whose branch was removed. */
  readonly removed = new Set<number>();
  private readonly kept = new Set<number>();

  constructor(private readonly placement: Placer) {
    this.tag = tagIn(placement.stored);
  }

  /** Whether this spot is the request body's union of overloads. */
  areAt({ level, path, actual, targets, hole }: Spot): boolean {
    const isBody = path[0] === 'requestBody' || path[1] === 'body';
    if (level !== 'schema' || !actual || hole || this.tag?.place !== 'body' || !isBody) return false;
    const discriminator = tree.get(this.placement.stored.unfolded(actual), 'discriminator');
    const name = tree.textOf(discriminator) ?? tree.textAt(discriminator, 'propertyName');
    return (
      name === this.tag.name &&
      targets.some(Boolean) &&
      !targets.some((target) => tree.sameData(target, actual))
    );
  }

  place(spot: Spot): OverloadNodes {
    const union = recordedUnionOf(spot.actual as Node, this.tag as RecordedTag, this.placement.stored);
    const { rest, usualParent } = union;
    const wasUsual = !this.placement.history.generatedKeysAt(spot).includes(ITSELF);
    if (!usualParent || !wasUsual || tree.keys(rest).length === 0) return this.placeInBranches(spot, union);

    // Every child inherits from a Swagger 2.0 parent, so what is added to the parent goes to every overload.
    const inherit = (schema: Node): Node =>
      withAdditions(schema, usualParent, rest) ?? this.placement.refuse(spot);
    const placed = this.placeInBranches(spot, { ...union, rest: tree.mapping({}) }, inherit);
    return placed.map((schema) => schema && inherit(schema));
  }

  private placeInBranches(spot: Spot, union: RecordedUnion, inherit?: (schema: Node) => Node): OverloadNodes {
    const { placement } = this;
    const { name, values } = this.tag as RecordedTag;
    return this.branchesAt(spot, union, spot.targets, inherit).map((branch, index) => {
      const target = spot.targets[index];
      if (!branch || !target) return target;
      const value = values[index] ?? '';
      const properties = tree.mappingOf([tree.entryOf(name, constantSchema(value))]);
      const wrapped = tree.mapping({ allOf: [target, { type: 'object', required: [name], properties }] });
      if (tree.sameData(branch, target) || tree.sameData(branch, wrapped)) return target;
      const inner = placement.spotAt(spot, value, 'schema', branch, [target]);
      if (placement.history.earlier(asBranch(inner)) === 'unchanged') return target;
      placement.checkUncontested(inner);
      return branch;
    });
  }

  /**
   * Returns each overload's branch, and notes added and removed branches. Any other edit to the union is refused.
   * `inherit` completes the branch of an added overload.
   */
  branchesAt(
    spot: Spot,
    { branches, rest }: RecordedUnion,
    holders: OverloadNodes,
    inherit = (branch: Node): Node => branch,
  ): OverloadNodes {
    const { placement } = this;
    const tag = this.tag as RecordedTag;
    const hint =
      'a branch needs both its place in the union and one value in the mapping; make any other change after the split';
    this.requireUsual(spot, rest, tree.mapping({}), hint);

    const values = new Set(tag.values);
    for (const [value, branch] of branches) {
      if (values.has(value) || this.isUnchanged(spot, value, branch, undefined)) continue;
      if (holders.some((holder) => tree.sameData(holder, branch)))
        placement.refuse(spot, `to give a branch another value, change it under when, and in its key, too`);
      this.added.set(value, [...(this.added.get(value) ?? []), { spot, branch: inherit(branch) }]);
    }
    return tag.values.map((value, index) => {
      const [branch, holder] = [branches.get(value), holders[index]];
      if (branch && !holder && !this.isUnchanged(spot, value, branch, undefined)) placement.refuse(spot);
      if (branch) this.kept.add(index);
      else if (holder && !this.isUnchanged(spot, value, undefined, holder)) this.removed.add(index);
      if (this.kept.has(index) && this.removed.has(index))
        placement.refuse(spot, `remove the branch for ${value} from every media type, or from none`);
      return branch;
    });
  }

  /** Refuses an edit to a part of the union that belongs to no overload, since the split would lose it. */
  requireUsual(spot: Spot, actual: Node, usual: Node, hint?: string): void {
    if (!tree.sameData(actual, usual) && !this.isUnchanged(spot, ITSELF, actual, usual))
      this.placement.refuse(spot, hint);
  }

  private isUnchanged(spot: Spot, key: string, actual: Node | undefined, usual: Node | undefined): boolean {
    const inner = this.placement.spotAt(spot, key, 'value', actual, [usual]);
    return this.placement.history.earlier(asBranch(inner)) === 'unchanged';
  }
}

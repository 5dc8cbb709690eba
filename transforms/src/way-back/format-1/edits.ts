import type { Node, Overload, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { newParameter } from '../../parameters';
import { type Stored } from '../merged/stored';
import { tagIn } from '../edits/branches';
import {
  agree,
  keyIn,
  keyOf,
  levelOf,
  present,
  resolvedCopy,
  type Earlier,
  type History,
  type Level,
  type Spot,
} from '../edits/spot';
import { isUnitedInVersion1, RULES, type Field } from './rules';

/**
 * Record format 1 does not list what the merge generated, so this file recognises what the first release would have
 * written. Do not change it: stored documents depend on it, and it is independent of the current merge.
 */

/**
 * Returns an overload's parameters by id as the first release saw them. They include those that its key states, and
 * those of the path item that any operation of the group overrides (`declared`).
 */
function withSelectors(
  overload: Overload,
  declared: ReadonlySet<string>,
  imposed: Node | undefined,
  specification: Specification,
): Node {
  const byId = new Map(
    overload.parameters.filter(({ id }) => declared.has(id)).map(({ id, resolved }) => [id, resolved]),
  );
  if (imposed && [...byId.keys()].some((id) => id.startsWith('formData.'))) {
    const { id } = openapi.parameterOf(imposed, specification);
    byId.set(id, byId.get(id) ?? imposed);
  }
  for (const { id, name, place, value, constant } of model.statedSelectors(overload, specification)) {
    const own = overload.parameters.find((parameter) => parameter.id === id)?.resolved;
    if (place === 'body') continue;
    if (!own) byId.set(id, newParameter(name, place, true, value, specification));
    else if (value !== undefined)
      byId.set(id, narrowed(own, constant?.text === value ? undefined : value, specification));
  }
  return tree.mappingOf([...byId].map(([id, node]) => tree.newEntry(id, node)));
}

/** Converts a value from a key, which is always text, to the type of its schema. */
function typed(text: string, schema: Node | undefined, specification: Specification): Node {
  const [type] = openapi.partsOf(schema, specification).flatMap((part) => tree.textAt(part, 'type') ?? []);
  if (type === 'boolean' && /^(?:true|false)$/.test(text)) return { kind: 'scalar', type, text };
  const isNumber = (type === 'integer' || type === 'number') && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text);
  return { kind: 'scalar', type: isNumber ? 'number' : 'string', text };
}

function narrowed(parameter: Node, value: string | undefined, specification: Specification): Node {
  const required = tree.set(parameter, 'required', true);
  const written = tree.get(parameter, 'schema');
  // The first release followed only JSON pointers, and not references to an `$id` or an `$anchor`.
  const isFollowed = !/^(?:#[^/]|\w+:)/.test(tree.textAt(written, '$ref') ?? '');
  const schema = specification.isSwagger
    ? required
    : resolvedCopy(isFollowed ? written : undefined, specification);
  if (value === undefined || tree.has(parameter, 'content') || tree.textAt(schema, 'type') === 'array')
    return required;
  const fixed = tree.set(
    tree.omit(tree.editable(schema), (key) => key === 'default' || key === 'const'),
    'enum',
    [typed(value, schema, specification)],
  );
  return specification.isSwagger ? fixed : tree.set(required, 'schema', fixed);
}

/** Returns an overload's value for a status or media type: its own entry, or the range or `default` that covers it. */
function contribution(holder: Node, holderKey: string, key: string): Node | undefined {
  const own = tree.get(holder, keyIn(holder, key, holderKey));
  if (own || key === 'default') return own;
  if (holderKey === 'content')
    return tree.get(holder, `${key.split('/', 1).join()}/*`) ?? tree.get(holder, '*/*');
  if (holderKey !== 'responses') return undefined;
  const coversIt = /^[45]/.test(key) || !tree.keys(holder).some((status) => /^[123]/.test(status));
  return tree.get(holder, `${key.charAt(0)}XX`) ?? (coversIt ? tree.get(holder, 'default') : undefined);
}

export class Version1History implements History {
  private readonly root: Field;
  /** The parameters of each overload, keyed by id. */
  private readonly lists: readonly Node[];
  private readonly fields = new Map<Spot, Field>();
  private readonly tag: ReturnType<typeof tagIn>;

  constructor(
    private readonly stored: Stored,
    overloads: readonly Overload[],
  ) {
    const { specification, operation } = stored;
    const tag = (this.tag = tagIn(stored));
    const declared = new Set(
      overloads.flatMap((overload) =>
        openapi.parametersOf(overload.operation, specification).map(({ id }) => id),
      ),
    );
    this.lists = overloads.map((overload, index) => {
      const imposed =
        tag?.place === 'body'
          ? newParameter(tag.name, 'formData', true, tag.values[index], specification)
          : undefined;
      return withSelectors(overload, declared, imposed, specification);
    });
    const inputs = overloads.map((overload, index) =>
      tree.set(overload.operation, 'parameters', stored.besideQueryObject(index, this.lists[index] as Node)),
    );
    this.root = {
      key: '',
      level: 'operation',
      parent: undefined,
      actual: operation,
      inputs,
      overloads,
      specification,
    };
  }

  isContested = (): boolean => false;

  generatedKeysAt = (): string[] => [];

  earlier(spot: Spot): Earlier {
    const { actual, targets, level } = spot;
    if (spot.isBranch)
      return level === 'schema' && this.isOpenedCopy(actual, targets[0]) ? 'unchanged' : 'generated';
    if (keyOf(spot) === 'tags' && spot.parent?.level === 'operation') return 'shared';
    const field = this.fieldAt(spot);
    if (this.isAsMerged(field) || (spot.hole === 'here' && !targets.some(Boolean) && !this.isNew(field)))
      return 'unchanged';
    if (this.isNew(field)) return 'absent';
    if (!targets.some(Boolean)) return spot.hole ? 'absent' : 'generated';
    if (!actual || ((level === 'object' || level === 'members') && !tree.has(actual, '$ref')))
      return 'generated';
    const stale = present(spot.resolved).filter((target) => !tree.sameData(target, actual));
    const someHaveIt = spot.hole !== undefined || stale.length < present(targets).length;
    const wasShared = agree(field.inputs) && tree.sameData(field.inputs[0], stale[0]);
    return agree(stale) && (wasShared || (someHaveIt && !tree.has(actual, 'anyOf'))) ? 'shared' : 'generated';
  }

  private isNew(field: Field): boolean {
    if (field.inputs.length === 0) return true;
    return field.actual !== undefined && this.isAsMerged({ ...field, actual: undefined });
  }

  private fieldAt(spot: Spot): Field {
    if (!spot.parent) return this.root;
    let field = this.fields.get(spot);
    if (!field) {
      const isQueryBranch =
        spot.level === 'members' && spot.parent.path.join() === `parameters,query.${this.stored.query ?? ''}`;
      field = isQueryBranch
        ? this.queryBranch(spot)
        : this.inside(this.fieldAt(spot.parent), keyOf(spot), spot.level, spot.actual);
      this.fields.set(spot, field);
    }
    return field;
  }

  private queryBranch(spot: Spot): Field {
    const own = this.lists[this.tag?.values.indexOf(keyOf(spot)) ?? 0];
    return {
      ...this.root,
      key: 'parameters',
      level: 'members',
      parent: this.root,
      actual: spot.actual,
      inputs: present([own]),
    };
  }

  private inside(parent: Field, key: string, level: Level, actual: Node | undefined): Field {
    const holders = parent.inputs.map((input) => resolvedCopy(input, parent.specification) as Node);
    const owners = holders.filter((holder) => tree.has(holder, keyIn(holder, key, parent.key)));
    // The first release merged exact statuses first, and then the ranges and defaults that cover them.
    const inOrder = parent.key === 'responses' ? [...new Set([...owners, ...holders])] : holders;
    const inputs =
      owners.length > 0 ? present(inOrder.map((holder) => contribution(holder, parent.key, key))) : [];
    return { ...parent, key, level, parent, actual, inputs };
  }

  private isAsMerged(field: Field): boolean {
    const { actual, inputs, level, key, parent, specification } = field;
    for (const { isFor, holds } of RULES) {
      const ruled = isFor(field) ? holds(field) : undefined;
      if (ruled !== undefined) return ruled;
    }
    if (inputs.length === 0) return !actual || this.isUnionOfGenerated(actual);
    const isEverywhere = inputs.length === parent?.inputs.length;
    if (level === 'schema' && !(isEverywhere && agree(inputs)))
      return this.isUnion(field) || this.fieldsAreAsMerged(field);
    if (level === 'object' || level === 'members') {
      const resolve = (node: Node | undefined): Node | undefined => resolvedCopy(node, specification);
      return this.fieldsAreAsMerged({ ...field, actual: resolve(actual) });
    }
    if (isEverywhere && agree(inputs)) return tree.sameData(actual, inputs[0]);
    return isUnitedInVersion1(key) && actual ? inputs.some((input) => tree.sameData(input, actual)) : !actual;
  }

  private fieldsAreAsMerged(field: Field): boolean {
    const { actual, inputs, level, specification } = field;
    if (!tree.asMapping(actual)) return inputs.every((input) => tree.sameData(input, actual));
    const ownKeys = inputs.flatMap((input) => tree.keys(resolvedCopy(input, specification)));
    return [...new Set([...tree.keys(actual), ...ownKeys.map((key) => keyIn(actual, key, field.key))])].every(
      (key) =>
        this.isAsMerged(this.inside(field, key, levelOf(level, field.key, key), tree.get(actual, key))),
    );
  }

  /** Whether the value is a union of exactly the inputs, or the wider schema written where a union was impossible. */
  private isUnion({ actual, inputs, parent, specification }: Field): boolean {
    const keys = tree.keys(actual);
    if (specification.isSwagger && agree(inputs)) return tree.sameData(actual, inputs[0]);
    if (specification.isSwagger)
      return actual !== undefined && keys.every((key) => key === 'type' || key === 'items');
    if (inputs.length < (parent?.inputs.length ?? 0)) return keys.length === 0;
    const members = openapi.branchesOf(actual).map((member) => this.stored.unfolded(member));
    const isIn = (list: readonly Node[]) => (node: Node) => list.some((other) => tree.sameData(node, other));
    const namesOf = (list: readonly (Node | undefined)[]): string => list.map(tree.textOf).sort().join('\n');
    const mapping = tree.dig(actual, ['discriminator', 'mapping']);
    const isBare =
      keys.length === 1 ||
      (keys.length === 2 &&
        tree.keys(tree.get(actual, 'discriminator')).length === 2 &&
        namesOf(tree.fields(mapping).map(({ value }) => value)) ===
          namesOf(openapi.branchesOf(actual).map((member) => tree.get(member, '$ref'))));
    return isBare && members.every(isIn(inputs)) && inputs.every(isIn(members));
  }

  /** Whether every branch is generated. A tagged body got such a union even in a media type that had no schemas. */
  private isUnionOfGenerated(schema: Node): boolean {
    const members = openapi.branchesOf(schema);
    return members.length > 0 && members.every((member) => this.stored.unfolded(member) !== member);
  }

  /** Whether a branch is a wrapped copy of a closed schema, to whose properties the first release added the tag. */
  private isOpenedCopy(branch: Node | undefined, target: Node | undefined): boolean {
    const name = this.tag?.name ?? '';
    const closed = (schema: Node | undefined): Node =>
      tree.sequence(
        openapi.partsOf(schema, this.stored.specification).flatMap((part) => {
          const rest = tree.omit(part, (key) => key === 'allOf' || key === '$ref' || key === 'properties');
          return [
            ...tree.fields(rest),
            ...tree.fields(tree.get(part, 'properties')).filter(({ key }) => key !== name),
          ].map((entry) => tree.mappingOf([entry]));
        }),
      );
    const [copy, wrapper, ...others] = tree.items(tree.get(branch, 'allOf'));
    const isUsualWrapper =
      tree.keys(branch).length === 1 &&
      others.length === 0 &&
      tree.sameData(closed(wrapper), closed(tree.mapping({ type: 'object', required: [name] })));
    return isUsualWrapper && !tree.has(copy, '$ref') && tree.sameData(closed(copy), closed(target));
  }
}

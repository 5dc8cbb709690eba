import { groupBy, RECORDS, reachedFrom, type Entry, type Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { uniteFields } from '../../path-items/unite';
import { joinRecordNode, type JoinedVersion } from '../join-record';
import { componentId, holdsNoOperations, isWebhooks, sectionsOf, type Section } from '../sections';
import { difference, topLevelFields } from '../top-level';
import { compareVersions } from '../identify/order';
import type { Input } from './inputs';
import { isOperation, type ComponentPart } from './parts';
import { joinedPaths, withInherited } from './paths';
import type { JoinPlan } from './plan';

/** Replaces the entries of a mapping. A YAML flow mapping that grows becomes a block, to make room for the new ones. */
function withMembers(root: Node, path: readonly string[], entries: readonly Entry[]): Node {
  if (entries.length === 0) return root;
  return tree.updateAt(root, path, (written) => {
    const holder = tree.editable(written);
    const isFlow = holder.style === 'flow' && holder.origin?.source.format === 'yaml';
    return isFlow && entries.length > holder.entries.length
      ? tree.mappingOf(entries)
      : tree.withEntries(holder, entries);
  });
}

function joinedComponent({ component, input }: ComponentPart, plan: JoinPlan): Entry {
  const { value } = component.entry;
  // A webhook is sent to the client's server, so `security` is the only top-level field that it inherits.
  const keys = plan.movedFields.filter((key) => key === 'security' && isWebhooks(component.section));
  const inheriting = (operation: Node): Node => withInherited(operation, value, keys, input.specification);
  return plan
    .adapterOf(input)
    .component(component, keys.length > 0 ? openapi.mapOperations(value, inheriting) : value);
}

function withComponents(root: Node, plan: JoinPlan): Node {
  const byId = groupBy(
    plan.components.map(({ newest }) => newest),
    ({ id }) => id,
  );
  const sections = new Map<string, Section>(
    plan.inputs
      .flatMap(({ specification }) => sectionsOf(specification))
      .map((section) => [section.name, section]),
  );
  return [...sections.values()].reduce((result, { name, path }) => {
    const names = uniteFields(
      plan.inputs.map(({ specification }) => tree.dig(specification.root, path)),
    ).keys();
    const parts = [...names].flatMap((member) => byId.get(componentId(name, member)) ?? []);
    return withMembers(
      result,
      path,
      parts.map((part) => joinedComponent(part, plan)),
    );
  }, root);
}

/** Unites the `tags` or `x-tagGroups` of all inputs. Each is described as in the newest input that has it. */
function withAll(key: string, top: Node, others: readonly Node[]): Node {
  const own = tree.get(top, key);
  const all = [top, ...others].flatMap((each) => tree.asSequence(tree.get(each, key))?.entries ?? []);
  const united = tree.distinct(all, ({ value }) => tree.get(value, 'name'));
  if (united.length <= tree.items(own).length) return top;
  return tree.set(top, key, tree.withEntries(tree.editableSequence(own), united), ['paths']);
}

function withTopLevel(root: Node, plan: JoinPlan): Node {
  const [own, ...others] = plan.inputs.toReversed().map((input) => plan.adapterOf(input).topLevel());
  const adapted = tree.mapValues(root, (value, key) =>
    plan.movedFields.includes(key) ? undefined : (tree.get(own, key) ?? value),
  );
  const latest = [adapted, ...others]
    .flatMap((top) => tree.get(top, 'openapi') ?? [])
    .sort((a, b) => compareVersions(tree.textOf(b) ?? '', tree.textOf(a) ?? ''))[0];
  const top = tree.mapValues(adapted, (value, key) => (key === 'openapi' && latest ? latest : value));
  return ['tags', 'x-tagGroups'].reduce((result, key) => withAll(key, result, others), top);
}

/** Lists the components of an input that none of its operations uses, under their joined names. */
function unreached(input: Input, plan: JoinPlan): string[] {
  const parts = plan.parts.get(input) ?? [];
  const byId = new Map(parts.map((part) => [part.id, part]));
  const reached = reachedFrom(
    parts.filter(isOperation).map(({ id }) => id),
    (id) => plan.targets.get(byId.get(id) as ComponentPart) ?? [],
  );
  return parts.flatMap((part) => {
    if (isOperation(part) || reached.has(part.id)) return [];
    const { section, entry } = part.component;
    return componentId(section.name, plan.adapterOf(input).nameOf(section.name, entry.key));
  });
}

/** Lists the entries of an input's `paths` that have no operations, except those that all inputs have. */
function ownPlainPaths({ specification }: Input, { inputs }: JoinPlan): string[] {
  const isInAll = (key: string): boolean =>
    inputs.every((each) => tree.dig(each.specification.root, ['paths', key]));
  return tree
    .fields(tree.get(specification.root, 'paths'))
    .filter((entry) => holdsNoOperations(entry) && !isInAll(entry.key))
    .map(({ key }) => componentId('paths', key));
}

function recordOf(root: Node, plan: JoinPlan): Node {
  const top = tree.mappingOf(topLevelFields(plan.newest.specification.with(root)));
  const versions = plan.inputs.map((input): JoinedVersion => ({
    ...input,
    fields: difference(plan.adapterOf(input).topLevel(), top),
    keeps: [...unreached(input, plan), ...ownPlainPaths(input, plan)],
  }));
  const names = new Map<string, Map<string, string>>();
  for (const { section, from, to } of plan.renamings)
    names.set(section, (names.get(section) ?? new Map<string, string>()).set(to, from));
  const implicitTags = plan.inputs.flatMap((input) => [...plan.adapterOf(input).spelledTags]);
  const by = plan.by && `${plan.by.place}.${plan.by.name}`;
  return joinRecordNode({ by, versions, names, implicitTags: [...new Set(implicitTags)] });
}

/** Builds the tree of the joined document, by inserting the parts of the other inputs into the newest. */
export function assemble(plan: JoinPlan): Node {
  const { specification } = plan.newest;
  const frame = withComponents(withTopLevel(specification.root, plan), plan);
  const root = withMembers(frame, ['paths'], joinedPaths(plan, specification.with(frame)));
  return tree.set(root, RECORDS.join.key, recordOf(root, plan));
}

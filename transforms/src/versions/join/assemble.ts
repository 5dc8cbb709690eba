import { groupBy, RECORDS, reachedFrom, type Entry, type Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { uniteFields } from '../../path-items/unite';
import { joinRecordNode, type JoinedVersion } from '../join-record';
import type { Names } from '../renaming';
import { componentId, holdsNoOperations, schemasSection, sectionsOf, type Section } from '../sections';
import { difference, topLevelFields, withHookSecurity } from '../top-level';
import { withXmlNames } from '../xml-names';
import { compareVersions } from '../identify/order';
import type { Input } from './inputs';
import { isOperation, type ComponentPart } from './parts';
import { joinedPaths } from './paths';
import type { JoinPlan } from './plan';
import { withAllTags } from './tags';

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
  const secured = plan.movedFields.includes('security')
    ? withHookSecurity(value, component.section.role, input.specification)
    : value;
  return plan.adapterOf(input).component(component, secured);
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

function withTopLevel(root: Node, plan: JoinPlan): Node {
  const [own, ...others] = plan.inputs.toReversed().map((input) => plan.adapterOf(input).topLevel());
  const adapted = tree.mapValues(root, (value, key) =>
    plan.movedFields.includes(key) ? undefined : (tree.get(own, key) ?? value),
  );
  const latest = [adapted, ...others]
    .flatMap((top) => tree.get(top, 'openapi') ?? [])
    .sort((a, b) => compareVersions(tree.textOf(b) ?? '', tree.textOf(a) ?? ''))[0];
  const top = tree.mapValues(adapted, (value, key) => (key === 'openapi' && latest ? latest : value));
  return withAllTags(top, plan.inputs.toReversed());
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

/** Maps, for each section, the names in the joined document to those in the inputs. */
function ownNames({ renamings }: JoinPlan): Names {
  const names = new Map<string, Map<string, string>>();
  for (const { section, from, to } of renamings)
    names.set(section, (names.get(section) ?? new Map<string, string>()).set(to, from));
  return names;
}

/** Returns an input's top-level fields, with the servers as it had them. */
function writtenTopLevel(input: Input, plan: JoinPlan): Node {
  const top = plan.adapterOf(input).topLevel();
  return input.servers ? tree.set(top, 'servers', input.servers) : top;
}

function recordOf(root: Node, plan: JoinPlan, xmlNames: readonly string[]): Node {
  const top = tree.mappingOf(topLevelFields(plan.newest.specification.with(root)));
  const versions = plan.inputs.map((input): JoinedVersion => ({
    ...input,
    fields: difference(writtenTopLevel(input, plan), top),
    keeps: [...unreached(input, plan), ...ownPlainPaths(input, plan)],
  }));
  const implicitTags = plan.inputs.flatMap((input) => [...plan.adapterOf(input).spelledTags]);
  const by = plan.by && `${plan.by.place}.${plan.by.name}`;
  return joinRecordNode({
    by,
    versions,
    names: ownNames(plan),
    implicitTags: [...new Set(implicitTags)],
    xmlNames,
  });
}

/** Builds the tree of the joined document, by inserting the parts of the other inputs into the newest. */
export function assemble(plan: JoinPlan): Node {
  const { specification } = plan.newest;
  const frame = withComponents(withTopLevel(specification.root, plan), plan);
  const whole = withMembers(frame, ['paths'], joinedPaths(plan, specification.with(frame)));
  const renamed = ownNames(plan).get(schemasSection(specification)) ?? new Map<string, string>();
  const { root, named } = withXmlNames(renamed, specification.with(whole));
  return tree.set(root, RECORDS.join.key, recordOf(root, plan, named));
}

import type { Entry, Node, Parameter, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { listBriefly } from './markdown';
import type { Branch, Merger } from './merger';
import {
  hasUsualStyle,
  isSentByName,
  namedElsewhere,
  queryParametersIn,
  saysHowItIsSent,
  parameterTypes,
} from './query-members';
import type { Tag } from './tag';
import { valueTexts } from './tag-values';
import { discriminated } from './unions';

/** Builds the exploded object that holds the query parameters of a group whose tag is in the query. */

/** The fields that both a parameter and a schema can have. */
const ANNOTATIONS = ['description', 'deprecated'];

function examplesOf({ resolved }: Parameter, specification: Specification): Node[] {
  const single = tree.get(resolved, 'example');
  if (single || !tree.has(resolved, 'examples')) return single ? [single] : [];
  return tree.fields(tree.get(resolved, 'examples')).flatMap(({ value }) => {
    const example = specification.resolve(value, 'examples');
    return tree.get(example, 'value') ?? tree.get(example, 'dataValue') ?? [];
  });
}

function annotationsOf(parameter: Parameter, specification: Specification): Entry[] {
  const annotations: Entry[] = [];
  for (const key of ANNOTATIONS) {
    const value = tree.get(parameter.resolved, key);
    if (value) annotations.push(tree.newEntry(key, value));
  }
  const examples = examplesOf(parameter, specification);
  if (!examples[0]) return annotations;
  return [
    ...annotations,
    specification.version >= 3.1
      ? tree.entryOf('examples', tree.shortList(examples.map(tree.detach)))
      : tree.entryOf('example', tree.detach(examples[0])),
  ];
}

const isWrapper = (schema: Node): boolean =>
  tree.fields(schema).length === 1 && tree.items(tree.get(schema, 'allOf')).length === 1;

function propertyOf(parameter: Parameter, specification: Specification): Node {
  const schema = tree.get(parameter.resolved, 'schema') ?? tree.mapping({});
  const annotations = annotationsOf(parameter, specification);
  if (annotations.length === 0) return schema;
  const hasRoom =
    schema.kind === 'mapping' &&
    schema.anchor === undefined &&
    !isWrapper(schema) &&
    (specification.version >= 3.1 || !tree.has(schema, '$ref')) &&
    annotations.every(
      ({ key, value }) => !tree.has(schema, key) && (schema.style !== 'flow' || tree.fitsInFlow(value)),
    );
  const holder = hasRoom ? schema : tree.mapping({ allOf: [schema] });
  return tree.withEntries(holder, holder.entries.concat(annotations));
}

/**
 * Whether a branch should require a parameter that stays beside the object. The parameter itself is optional unless all
 * overloads require it, so only the branch can say that this one does.
 */
function isDemandedBeside(parameter: Parameter, merger: Merger): boolean {
  const { id, name, node } = parameter;
  const requiresIt = (list: readonly Parameter[]): boolean =>
    list.some((other) => other.id === id && other.required);
  if (merger.declared.every(requiresIt)) return false;
  if (isSentByName(parameter, merger.specification)) return true;
  merger.widen(
    `the query parameter ${name} is optional for all, since its members have names of their own`,
    node,
    'info',
  );
  return false;
}

function branchOf(owner: number, members: ReadonlySet<string>, merger: Merger): Branch {
  const { declared, selection, specification } = merger;
  const required: string[] = [];
  const properties: Entry[] = [];
  for (const parameter of declared[owner] ?? []) {
    const { id, name, place } = parameter;
    if (place !== 'query') continue;
    const isMember = members.has(id);
    if (isMember) properties.push(tree.newEntry(name, propertyOf(parameter, specification)));
    if (id === selection.tag?.id || (parameter.required && (isMember || isDemandedBeside(parameter, merger))))
      required.push(name);
  }
  return merger.define(
    merger.nameFor(owner, 'Params'),
    tree.mapping({
      type: 'object',
      required: tree.shortList(required),
      properties: tree.mappingOf(properties),
    }),
  );
}

/** Reports what the parameters could express and the object's properties cannot. */
function reportLosses(members: readonly Parameter[], tag: Tag, merger: Merger): void {
  const { overloads, specification, title } = merger;
  const report = (
    severity: 'warning' | 'info',
    code: string,
    found: readonly Parameter[],
    what: string,
  ): void => {
    if (found.length === 0) return;
    specification.report(severity, found[0]?.node, {
      code,
      cause: `in the query object of ${title}, ${what}: ${listBriefly([...new Set(found.map(({ name }) => name))], 8)}`,
      hint: 'use --query-style flat if clients are generated from the result',
    });
  };
  const styled = members
    .filter(saysHowItIsSent)
    .filter(
      (each) => !hasUsualStyle(each, specification) || tree.isTrue(tree.get(each.resolved, 'allowReserved')),
    );
  report('warning', 'style-lost', styled, 'a property cannot have the style that its parameter had');
  const compound = members.filter(({ resolved }) => openapi.mayHaveParts(tree.get(resolved, 'schema')));
  const types = compound.map((each) => parameterTypes(each, specification));
  const nested = (type: string): Parameter[] => compound.filter((_, index) => types[index]?.includes(type));
  report(
    'info',
    'nested-in-query',
    [...nested('object'), ...nested('array')],
    'OpenAPI does not say how an object or a list is sent',
  );
  const named = namedElsewhere(overloads, specification).has(tag.name)
    ? members.filter(({ id }) => id === tag.id)
    : [];
  report(
    'warning',
    'undeclared-parameter',
    named,
    'the tag is no longer a parameter that a link or an expression can name',
  );
}

const OBJECT_NAME = 'params';

function objectName(declared: Merger['declared']): string {
  const rivals = declared.flatMap((list) => list.filter(({ name }) => name.startsWith(OBJECT_NAME)));
  return openapi.claim(new Set(rivals.map(({ name }) => name)), OBJECT_NAME);
}

export function queryObject(members: ReadonlySet<string>, merger: Merger): Node {
  const tag = merger.selection.tag as Tag;
  reportLosses(
    queryParametersIn(merger.declared).filter(({ id }) => members.has(id)),
    tag,
    merger,
  );
  const branches = merger.overloads.map((_, owner) => branchOf(owner, members, merger));
  const name = objectName(merger.declared);
  merger.query = { name, branches: branches.map((branch) => branch.name) };
  const schema = tree.set(discriminated(tag.name, branches, tag.values.map(valueTexts)), 'type', 'object', [
    'oneOf',
  ]);
  return tree.mapping({ name, in: 'query', required: true, style: 'form', explode: true, schema });
}

/** Builds an example of the query object for one overload. Returns undefined if a required member has no example. */
export function queryExample(
  owner: number,
  { declared, exploded, selection, specification }: Merger,
): Node | undefined {
  const entries: Entry[] = [];
  for (const parameter of (declared[owner] ?? []).filter(({ id }) => exploded?.has(id))) {
    const constant = parameter.required
      ? openapi.onlyValue([tree.get(parameter.resolved, 'schema')], specification)
      : undefined;
    const value =
      parameter.id === selection.tag?.id
        ? selection.tag.values[owner]?.[0]
        : (examplesOf(parameter, specification)[0] ?? constant);
    if (value) entries.push(tree.entryOf(parameter.name, tree.detach(value)));
    else if (parameter.required) return undefined;
  }
  return tree.mappingOf(entries);
}

import { isRecordKey, model, openapi, tree, type Node, type Overload } from '@oas-xform/core';
import { uniteFields } from '../path-items/unite';
import { withTagExamples } from './examples';
import type { Merger } from './merger';
import { mergeParameters } from './parameters';
import { descriptionOf, summaryOf } from './prose';
import { mergeRequestBody } from './request-body';
import { mergeResponses } from './responses';
import {
  byName,
  first,
  ifAllAgree,
  keepingEach,
  ruleFor,
  sharesAt,
  type Context,
  type Field,
  type Rule,
  type Rules,
} from './rules';

/** The Operation Object. */

/** For a rule that has nothing to do where no overload has the field, or all agree on it. */
const whereTheyDiffer =
  (rule: Rule<Context>): Rule<Context> =>
  (field, context) =>
    field.values.length === 0 ? undefined : (ifAllAgree(field, context) ?? rule(field, context));

/** What applies to an overload: its own list, or else that of its path item or of the document. */
const listOf = (key: string, { operation, item }: Overload, { specification }: Merger): Node[] =>
  tree.items(
    tree.get(operation, key) ?? tree.get(item.entry.value, key) ?? tree.get(specification.root, key),
  );

/** Every alternative that any overload has. `unset` is what having none means. */
const alternatives = (unset: Node): Rule<Context> =>
  whereTheyDiffer(({ key }, { merger }) => {
    const lists = merger.overloads.map((overload) => listOf(key, overload, merger));
    return tree.sequence(
      tree.distinct(
        lists.flatMap((list) => (list.length > 0 ? list : unset)),
        (node) => node,
      ),
    );
  });

const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

/** What an overload of Swagger 2.0 allows if it names no media type or scheme: any, where it has a use for one. */
function unnamed(
  key: string,
  { operation, parameters }: Overload,
  { specification }: Merger,
): string[] | undefined {
  if (key === 'consumes' && parameters.some(({ place }) => place === 'formData')) return FORMS;
  if (key === 'consumes') return parameters.some(({ place }) => place === 'body') ? undefined : [];
  return key === 'produces' && !openapi.responseContent(operation, specification).some(({ schema }) => schema)
    ? []
    : undefined;
}

const namesOrAny = whereTheyDiffer(({ key }, { merger }) => {
  const lists = merger.overloads.map((overload) => {
    const names = listOf(key, overload, merger).flatMap((node) => tree.textOf(node) ?? []);
    return names.length > 0 ? names : unnamed(key, overload, merger);
  });
  if (lists.every((list) => list !== undefined)) return tree.shortList([...new Set(lists.flat())]);
  // An empty list clears that of the document.
  return tree.has(merger.specification.root, key) ? tree.shortList([]) : undefined;
});

/** Callbacks of one name that are written in place, each for URLs of its own, become one. Others stay side by side. */
function mergeCallbacks(field: Field, { merger }: Context): Node | undefined {
  const canJoin = [...uniteFields(field.values.map(({ node }) => node)).values()].every((named) =>
    [...uniteFields(named.map(({ value }) => value))].every(
      ([url, found]) =>
        (url !== '$ref' || named.length === 1) &&
        found.every(({ value }) => tree.sameData(value, found[0]?.value)),
    ),
  );
  return canJoin ? byName(byName(first))(field, undefined) : keepingEach(field.values, 'callbacks', merger);
}

/** In the order in which they are written. */
const OPERATION: Rules<Context> = {
  operationId: (_, { merger }) => tree.nodeOf(merger.operationId),
  summary: (field, { merger }) => ifAllAgree(field, undefined) ?? tree.nodeOf(summaryOf(merger)),
  description: (field, { merger }) =>
    tree.nodeOf(descriptionOf(merger, tree.textOf(ifAllAgree(field, undefined)))),
  tags: whereTheyDiffer(({ values }) =>
    tree.shortList([...new Set(values.flatMap(({ node }) => tree.textsOf(node)))]),
  ),
  // Where they differ, the description links to each.
  externalDocs: ifAllAgree,
  deprecated: ifAllAgree,
  consumes: namesOrAny,
  produces: namesOrAny,
  schemes: namesOrAny,
  servers: alternatives(tree.mapping({ url: '/' })),
  security: alternatives(tree.mapping({})),
  parameters: (_, { merger }) => mergeParameters(merger),
  requestBody: ({ values }, { merger }) => (values.length > 0 ? mergeRequestBody(values, merger) : undefined),
  responses: ({ values }, { merger }) => (values.length > 0 ? mergeResponses(values, merger) : undefined),
  callbacks: whereTheyDiffer(mergeCallbacks),
  [model.CONDITION]: () => undefined,
};

/** Without its integration API Gateway serves nothing, so this is one extension whose loss has to be told. */
function checkIntegration(field: Field, merger: Merger): void {
  if (field.values.length > 0 && !ifAllAgree(field, undefined))
    merger.widen(`it has no ${field.key}, since theirs differ`, field.values[0]?.node);
}

/** A group of one stays as it is, but for the selectors that only its key had. */
const ALONE: Rules<Context> = { parameters: OPERATION.parameters as Rule<Context> };

/** One operation that allows all that any overload allows, for a tool that ignores every extension. */
export function mergeOperations(merger: Merger): Node {
  const objects = merger.overloads.map(({ operation }, owner) => ({ owner, node: operation }));
  const fieldOf = (key: string): Field => ({ key, values: sharesAt(objects, key), objects });
  const present = [...uniteFields(objects.map(({ node }) => node)).keys()].filter((key) => !isRecordKey(key));
  const isAlone = objects.length === 1;
  const ordered = Object.keys(OPERATION).filter((key) => key !== model.CONDITION);
  const entries = [
    ...new Set(isAlone && present.includes('parameters') ? present : [...ordered, ...present]),
  ].flatMap((key) => {
    const value = ruleFor(isAlone ? ALONE : OPERATION, key)(fieldOf(key), { merger });
    return value ? tree.entryOf(key, value) : [];
  });
  checkIntegration(fieldOf(openapi.INTEGRATION), merger);
  const merged = merger.identified.place(withTagExamples(tree.mappingOf(entries), merger));
  for (const [name, schema] of merger.identified.unplaced()) merger.define(name, schema);
  return merged;
}

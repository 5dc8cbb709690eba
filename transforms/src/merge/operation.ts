import { isRecordKey, type Node, type Overload } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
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
  type MergeContext,
  type MergeField,
  type Rule,
  type Rules,
} from './rules';

/** Merges Operation Objects. */

/** Wraps a rule so that it runs only if some overload has the field and they do not all agree. */
const whereTheyDiffer =
  (rule: Rule<MergeContext>): Rule<MergeContext> =>
  (field, context) =>
    field.values.length === 0 ? undefined : (ifAllAgree(field, context) ?? rule(field, context));

/** Returns the list that applies to an overload: its own, else its path item's, else the document's. */
const listOf = (key: string, { operation, item }: Overload, { specification }: Merger): Node[] =>
  tree.items(
    tree.get(operation, key) ?? tree.get(item.entry.value, key) ?? tree.get(specification.root, key),
  );

/** Makes a rule that unites the overloads' lists. An overload with an empty list contributes `unset`. */
const alternatives = (unset: Node): Rule<MergeContext> =>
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

/**
 * Returns what a Swagger 2.0 overload allows if it has no `consumes`, `produces` or `schemes`. Undefined means
 * anything; an empty list means that it has no payload for the field to describe.
 */
function impliedNames(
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
    return names.length > 0 ? names : impliedNames(key, overload, merger);
  });
  if (lists.every((list) => list !== undefined)) return tree.shortList([...new Set(lists.flat())]);
  // Some overload allows anything. An empty list overrides the document's list to say so.
  return tree.has(merger.specification.root, key) ? tree.shortList([]) : undefined;
});

/**
 * Inline callbacks of one name are joined if their URLs do not conflict. Otherwise all are kept under separate names.
 */
function mergeCallbacks(field: MergeField, { merger }: MergeContext): Node | undefined {
  const canJoin = [...uniteFields(field.values.map(({ node }) => node)).values()].every((named) =>
    [...uniteFields(named.map(({ value }) => value))].every(
      ([url, found]) =>
        (url !== '$ref' || named.length === 1) &&
        found.every(({ value }) => tree.sameData(value, found[0]?.value)),
    ),
  );
  return canJoin ? byName(byName(first))(field, undefined) : keepingEach(field.values, 'callbacks', merger);
}

/** The rules for an operation's fields, in the order in which the fields are written. */
const OPERATION: Rules<MergeContext> = {
  operationId: (_, { merger }) => tree.nodeOf(merger.operationId),
  summary: (field, { merger }) => ifAllAgree(field, undefined) ?? tree.nodeOf(summaryOf(merger)),
  description: (field, { merger }) =>
    tree.nodeOf(descriptionOf(merger, tree.textOf(ifAllAgree(field, undefined)))),
  tags: whereTheyDiffer(({ values }) =>
    tree.shortList([...new Set(values.flatMap(({ node }) => tree.textsOf(node)))]),
  ),
  // If they differ, the description links to each instead.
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

/** Other extensions that differ are dropped silently, but API Gateway serves nothing without its integration. */
function checkIntegration(field: MergeField, merger: Merger): void {
  if (field.values.length > 0 && !ifAllAgree(field, undefined))
    merger.widen(`it has no ${field.key}, since theirs differ`, field.values[0]?.node);
}

/** A lone overload changes only in its parameters, which must now declare the selectors that its key had. */
const ALONE: Rules<MergeContext> = { parameters: OPERATION.parameters as Rule<MergeContext> };

/**
 * Builds one operation that allows everything that any overload allows, even for a tool that ignores all extensions.
 */
export function mergeOperations(merger: Merger): Node {
  const objects = merger.overloads.map(({ operation }, owner) => ({ owner, node: operation }));
  const fieldOf = (key: string): MergeField => ({ key, values: sharesAt(objects, key), objects });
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

import type { Entry, Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapParameters } from '../parameters';
import { exampleNames } from '../way-back/edits/own-examples';
import type { Merger, Share } from './merger';
import { allSame, byName, first, sharesAt, type Rule } from './rules';
import { queryExample } from './query-object';

/**
 * Examples that differ are all kept and named after their overloads, so that a reader can pair requests with responses.
 */

const examplesIn = (holder: Node): Node | undefined =>
  tree.get(holder, 'example') ?? tree.get(holder, 'examples');

/** Names one example after the overload and prefixes the others. The first one's old name is kept as its `summary`. */
function renamed(examples: readonly Entry[], name: string, taken: Set<string>): Entry[] {
  const main = examples.find(({ key }) => key === name) ?? examples[0];
  return examples.map((entry) => {
    const { key, value } = entry;
    if (entry !== main) return tree.entryOf(openapi.claim(taken, `${name}-${key}`), value);
    const isTitled = [name, 'default'].includes(key) || tree.has(value, 'summary') || tree.has(value, '$ref');
    return tree.entryOf(name, isTitled ? value : tree.set(value, 'summary', key, tree.keys(value)));
  });
}

function withNames(holder: Node, name: string, taken: Set<string>): Node {
  const single = tree.get(holder, 'example');
  const listed = tree.fields(tree.get(holder, 'examples'));
  if (!single && listed.length === 0) return holder;
  const entries = [...(single ? [tree.entryOf(name, { value: single })] : []), ...listed];
  const rest = tree.has(holder, 'examples')
    ? tree.omit(holder, 'example')
    : tree.renameKey(holder, 'example', 'examples');
  return tree.set(rest, 'examples', tree.mappingOf(renamed(entries, name, taken)));
}

/**
 * Names the examples of parameters, headers or media types after their overloads, unless they hold for all overloads.
 */
export function withNamedExamples(holders: readonly Share[], merger: Merger): readonly Share[] {
  const giving = holders.filter(({ node }) => examplesIn(node));
  if (giving.length === 0 || merger.specification.isSwagger) return holders;
  const agree = ['example', 'examples'].some((key) => {
    const values = sharesAt(giving, key);
    return values.length === giving.length && allSame(values);
  });
  // A parameter's example holds for every overload with the same schema. A payload's holds only for its own overload.
  const isOneParameter =
    holders.every(({ node }) => tree.has(node, 'in')) && allSame(sharesAt(holders, 'schema'));
  if (agree && (giving.length === holders.length || isOneParameter)) return holders;
  merger.hasNamedExamples = true;
  const all = exampleNames(merger.overloads);
  const taken = new Set(all);
  return holders.map(({ owner, node }) => ({ owner, node: withNames(node, all[owner] ?? '', taken) }));
}

/** Merges the `examples` of a parameter or header. They are not paired with a response, so duplicates are dropped. */
export const distinctExamples: Rule = (field) => {
  const all = byName(first)(field, undefined);
  const kept = new Set(tree.distinct(tree.fields(all), ({ value }) => value).map(({ key }) => key));
  return all && tree.omit(all, (name) => !kept.has(name));
};

/** If a body or response has examples named after overloads, gives the tag parameter one of each name too. */
export function withTagExamples(operation: Node, merger: Merger): Node {
  const { overloads, query, selection, specification } = merger;
  const { tag } = selection;
  if (!merger.hasNamedExamples || !tag || tag.place === 'body') return operation;
  return mapParameters(operation, (parameter) => {
    const { id } = openapi.parameterOf(parameter, specification);
    if (id !== (query ? `query.${query.name}` : tag.id) || !tree.has(parameter, 'schema')) return parameter;
    const own = tree.get(parameter, 'examples');
    const added = exampleNames(overloads).flatMap((name, owner) => {
      const value = query ? queryExample(owner, merger) : tag.values[owner]?.[0];
      return value && !tree.has(own, name) ? tree.entryOf(name, { value }) : [];
    });
    if (added.length === 0) return parameter;
    return tree.set(
      tree.omit(parameter, 'example'),
      'examples',
      tree.mappingOf([...tree.fields(own), ...added]),
    );
  });
}

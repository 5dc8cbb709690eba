import { partition } from '../group-by';
import type { Overload } from '../model/overload';
import { negatedSelectors, selectorsOf, tellingSelectors, type Selector } from '../model/selector';
import type { Specification } from '../openapi/specification';
import { compact, wireText } from './constraints';
import { partsOfSelector } from './sent-fields';
import { setKey } from './set-key';
import { isJoinLabel, isVersionParameter } from './joined-versions';
import type { Requirement } from './runtime/table';

function requirementOf(selector: Selector, overload: Overload, specification: Specification): Requirement {
  const { place, name, value, constant } = selector;
  // A query has `2.0` as the document writes it, but a JSON body is parsed, which gives `2`.
  const parsed = constant?.text === value && (place === 'body' || constant?.type === 'boolean');
  return compact<Requirement>({
    in: place,
    name: place === 'header' ? name.toLowerCase() : name,
    parts: value === undefined ? partsOfSelector(selector, overload, specification) : undefined,
    value: (parsed ? wireText(constant) : undefined) ?? value,
  });
}

/** Returns the field that has the most different values in a group, if any has more than one. */
function tagOf(selectors: readonly Selector[]): string | undefined {
  const fields = partition(selectors, ({ id }) => id).map((same) => ({
    id: same[0].id,
    values: new Set(same.map(({ value }) => value)).size,
  }));
  return fields.filter(({ values }) => values > 1).sort((a, b) => b.values - a.values)[0]?.id;
}

/** Counts, for each overload, how many of the group have the same selectors. */
function twinCounts(group: readonly (readonly Selector[])[]): number[] {
  const keys = group.map((selectors) => setKey(selectors.map(({ id, value }) => [id, value])));
  const sizes = new Map(partition(keys, (key) => key).map((same) => [same[0], same.length]));
  return keys.map((key) => sizes.get(key) ?? 0);
}

/**
 * Chooses the fields that routing requires. Each overload uses stated selectors, then the tag, then other parameters,
 * then other body properties, and stops as soon as more would not set it further apart.
 */
function neededFields(telling: readonly (readonly Selector[])[], stated: ReadonlySet<string>): Set<string> {
  const tag = tagOf(telling.flat());
  const strengthOf = ({ id, place }: Selector): number =>
    stated.has(id) ? 3 : id === tag ? 2 : place === 'body' ? 0 : 1;
  const tiers = [3, 2, 1, 0].map((least) => {
    const group = telling.map((selectors) => selectors.filter((each) => strengthOf(each) >= least));
    return { group, crowds: twinCounts(group) };
  });
  const smallest = twinCounts(telling);
  const needed = telling.flatMap(
    (_, at) =>
      tiers.find((tier) => tier.group[at]?.length && tier.crowds[at] === smallest[at])?.group[at] ?? [],
  );
  return new Set(needed.map(({ id }) => id));
}

/**
 * Returns the selectors that a request must meet for each overload: those that a key or condition states, and the
 * constants that are needed to tell the overloads apart. Other constants, such as an API version that all require, are
 * left to validation.
 */
export function requirementsOf(group: readonly Overload[], specification: Specification): Requirement[][] {
  const all = group.map((overload) =>
    selectorsOf(overload, specification).filter(({ id }) => !isVersionParameter(id, specification)),
  );
  const stated = new Set(all.flat().flatMap((selector) => (selector.stated ? selector.id : [])));
  // A label on a lone overload implies that something selects it, and that can only be its constants.
  const label = group.length === 1 ? group[0]?.fragment : undefined;
  const isLabelled = label !== undefined && !isJoinLabel(label, specification);
  const needed = neededFields(isLabelled ? all : tellingSelectors(all), stated);
  // `?ttl={ttl}` may list an optional parameter. If the operation has no rivals, a request need not send it.
  const isOptional = ({ id, value }: Selector): boolean =>
    group.length === 1 &&
    value === undefined &&
    group[0]?.parameters.some((parameter) => parameter.id === id && !parameter.required) === true;
  const isDemanded = (selector: Selector): boolean =>
    (stated.has(selector.id) || needed.has(selector.id)) && !isOptional(selector);
  return group.map((overload, index) => {
    const demanded = (all[index] ?? [])
      .filter(isDemanded)
      .map((each) => requirementOf(each, overload, specification));
    const refused = negatedSelectors(overload, specification).map((each) => ({
      ...requirementOf(each, overload, specification),
      negated: true,
    }));
    return [...demanded, ...refused];
  });
}

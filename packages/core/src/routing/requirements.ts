import type { Overload } from '../model/overload';
import { negatedSelectors, selectorsOf, tellingSelectors, type Selector } from '../model/selector';
import type { Specification } from '../openapi/specification';
import { compact, wireText } from './constraints';
import { groupBy, setKey } from './grouping';
import { isJoinLabel, isVersionParameter } from './joined-versions';
import type { Requirement } from './runtime/table';

function requirementOf({ place, name, value, constant }: Selector): Requirement {
  // A query spells `2.0` as the document does; a JSON body gives a number.
  const parsed = constant?.text === value && (place === 'body' || constant?.type === 'boolean');
  return compact<Requirement>({
    in: place,
    name: place === 'header' ? name.toLowerCase() : name,
    value: (parsed ? wireText(constant) : undefined) ?? value,
  });
}

/** The field that takes the most values in a group, if any takes several. */
function tagOf(selectors: readonly Selector[]): string | undefined {
  const fields = groupBy(selectors, ({ id }) => id).map((same) => ({
    id: same[0].id,
    values: new Set(same.map(({ value }) => value)).size,
  }));
  return fields.filter(({ values }) => values > 1).sort((a, b) => b.values - a.values)[0]?.id;
}

/** For each overload, how many of the group have the same selectors. */
function crowds(group: readonly (readonly Selector[])[]): number[] {
  const keys = group.map((selectors) => setKey(selectors.map(({ id, value }) => [id, value])));
  const sizes = new Map(groupBy(keys, (key) => key).map((same) => [same[0], same.length]));
  return keys.map((key) => sizes.get(key) ?? 0);
}

/** Each overload takes fields of ever weaker kinds, until more would not set it further apart. */
function neededFields(telling: readonly (readonly Selector[])[], stated: ReadonlySet<string>): Set<string> {
  const tag = tagOf(telling.flat());
  const strengthOf = ({ id, place }: Selector): number =>
    stated.has(id) ? 3 : id === tag ? 2 : place === 'body' ? 0 : 1;
  const tiers = [3, 2, 1, 0].map((least) => {
    const group = telling.map((selectors) => selectors.filter((each) => strengthOf(each) >= least));
    return { group, crowds: crowds(group) };
  });
  const smallest = crowds(telling);
  const needed = telling.flatMap(
    (_, at) =>
      tiers.find((tier) => tier.group[at]?.length && tier.crowds[at] === smallest[at])?.group[at] ?? [],
  );
  return new Set(needed.map(({ id }) => id));
}

/**
 * For each overload of a group, the selectors that a request must meet: those that a key or a condition states,
 * and the constants that it takes to tell the overloads apart. Any other, such as an API version that they
 * all require, is a matter for validation.
 */
export function requirementsOf(group: readonly Overload[], specification: Specification): Requirement[][] {
  const all = group.map((overload) =>
    selectorsOf(overload, specification).filter(({ id }) => !isVersionParameter(id, specification)),
  );
  const stated = new Set(all.flat().flatMap((selector) => (selector.stated ? selector.id : [])));
  // A label on a group of one says that something selects it, and only its constants can.
  const label = group.length === 1 ? group[0]?.fragment : undefined;
  const isLabelled = label !== undefined && !isJoinLabel(label, specification);
  const needed = neededFields(isLabelled ? all : tellingSelectors(all), stated);
  // `?ttl={ttl}` lists a parameter that may be optional. With nothing to tell apart, it need not be sent.
  const isOptional = ({ id, value }: Selector): boolean =>
    group.length === 1 &&
    value === undefined &&
    group[0]?.parameters.some((parameter) => parameter.id === id && !parameter.required) === true;
  const isDemanded = (selector: Selector): boolean =>
    (stated.has(selector.id) || needed.has(selector.id)) && !isOptional(selector);
  return group.map((overload, index) => {
    const demanded = (all[index] ?? []).filter(isDemanded).map(requirementOf);
    const refused = negatedSelectors(overload, specification).map((each) => ({
      ...requirementOf(each),
      negated: true,
    }));
    return [...demanded, ...refused];
  });
}

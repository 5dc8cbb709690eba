import type { Overload } from '../model/overload';
import { selectorsOf, tellingSelectors, type Selector } from '../model/selector';
import type { Specification } from '../openapi/specification';
import { compact, wireText } from './constraints';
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

/**
 * For each overload of a group, the selectors that a request must meet. A constant that every overload has,
 * such as an API version, is a matter for validation, unless a key or a condition states it.
 */
export function requirementsOf(group: readonly Overload[], specification: Specification): Requirement[][] {
  const all = group.map((overload) => selectorsOf(overload, specification));
  const stated = new Set(all.flat().flatMap((selector) => (selector.stated ? selector.id : [])));
  const telling = new Set(tellingSelectors(all).flat());
  // A label on a group of one says that something selects it, and only its constants can.
  const labelled = group.length === 1 && group[0]?.fragment !== undefined && stated.size === 0;
  return all.map((selectors) =>
    selectors.filter((each) => labelled || telling.has(each) || stated.has(each.id)).map(requirementOf),
  );
}

import { asText, meets, type ParsedRequest } from './request';
import type { Field, Requirement, Target } from './table';

interface IndexEntry {
  readonly target: Target;
  /** The overload's index in its route. The earlier one wins a tie. */
  readonly position: number;
  /** The selectors other than the one that it is indexed by. */
  readonly others: readonly Requirement[];
}

interface IndexedField extends Field {
  readonly whenPresent: IndexEntry[];
  readonly byValue: Map<string, IndexEntry[]>;
}

/** The overloads of a route, each indexed by the selector that it shares with the fewest others. */
export interface SelectorIndex {
  readonly fields: readonly IndexedField[];
  /** The overloads that have no selector to index them by. */
  readonly unfiled: readonly IndexEntry[];
}

const selectorKey = (selector: Requirement): string =>
  JSON.stringify([selector.in, selector.name, selector.value]);

const canFile = ({ negated, otherValues, parts }: Requirement): boolean => !negated && !otherValues && !parts;

function fileUnder(selector: Requirement, entry: IndexEntry, fields: Map<string, IndexedField>): void {
  const { in: place, name, value } = selector;
  const key = selectorKey({ in: place, name });
  const field: IndexedField = fields.get(key) ?? { in: place, name, whenPresent: [], byValue: new Map() };
  fields.set(key, field);
  if (value === undefined) field.whenPresent.push(entry);
  else if (!field.byValue.get(value)?.push(entry)) field.byValue.set(value, [entry]);
}

export function indexSelectors(targets: readonly Target[]): SelectorIndex {
  const uses = new Map<string, number>();
  const usesOf = (selector: Requirement): number => uses.get(selectorKey(selector)) ?? 0;
  for (const selector of targets.flatMap(({ selectors = [] }) => selectors))
    uses.set(selectorKey(selector), usesOf(selector) + 1);

  const fields = new Map<string, IndexedField>();
  const unfiled: IndexEntry[] = [];
  targets.forEach((target, position) => {
    const { selectors = [] } = target;
    const [rarest] = selectors.filter(canFile).sort((a, b) => usesOf(a) - usesOf(b));
    const entry = { target, position, others: selectors.filter((selector) => selector !== rarest) };
    if (rarest) fileUnder(rarest, entry, fields);
    else unfiled.push(entry);
  });
  return { fields: Array.from(fields.values()), unfiled };
}

const joined = (a: readonly IndexEntry[], b: readonly IndexEntry[] | undefined): readonly IndexEntry[] => {
  if (!b?.length) return a;
  return a.length === 0 ? b : a.concat(b).sort((x, y) => x.position - y.position);
};

/** Returns the overloads whose selectors the request meets, in order. Only those that the index finds are tested. */
export function selectedTargets({ fields, unfiled }: SelectorIndex, request: ParsedRequest): Target[] {
  let named = unfiled;
  for (const field of fields) {
    const value = request.value(field);
    if (value === undefined) continue;
    const text = asText(value);
    named = joined(named, field.whenPresent);
    if (text !== undefined) named = joined(named, field.byValue.get(text));
  }
  const selected: Target[] = [];
  for (const { target, others } of named)
    if (others.every((selector) => meets(request, selector))) selected.push(target);
  return selected;
}

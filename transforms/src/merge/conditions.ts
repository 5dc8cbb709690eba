import type { Overload, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import type { Selection } from './tag';
import { valueTexts } from './tag-values';

/**
 * A selector that tells one overload from the rest, as shown in the merged description and under `when` in the record.
 */

export interface Condition {
  readonly id: string;
  readonly name: string;
  /** The value or values that select the overload. Undefined means that presence is enough. */
  readonly value: string | readonly string[] | undefined;
}

/** Returns the conditions of each overload: its tag value, or without a tag, the selectors that not all share. */
export function conditionsOf({ selectors, tag }: Selection): Condition[][] {
  if (!tag) return selectors.length > 1 ? model.tellingSelectors(selectors) : [];
  return tag.values
    .map(valueTexts)
    .map((texts) => [{ id: tag.id, name: tag.name, value: texts.length > 1 ? texts : texts[0] }]);
}

function exclusive(lists: readonly (readonly { mediaType: string }[])[]): string[][] | undefined {
  // Media types can neither select nor rule out an overload that has no content.
  if (lists.some((list) => list.length === 0)) return undefined;
  const sets = lists.map((list) => [
    ...new Set(list.map(({ mediaType }) => mediaType.replace(/\s*;\s*charset=[^;]*/i, ''))),
  ]);
  const counts = new Map<string, number>();
  for (const mediaType of sets.flat()) counts.set(mediaType, (counts.get(mediaType) ?? 0) + 1);
  const own = sets.map((set) => set.filter((mediaType) => counts.get(mediaType) === 1));
  return own.filter((list) => list.length === 0).length <= 1 ? own : undefined;
}

interface GroupInDocument {
  readonly overloads: readonly Overload[];
  readonly specification: Specification;
}

/**
 * Returns the media types that only one overload has, for each overload. Request types are used if they tell the
 * overloads apart (`areSent`), else response types. `own` is empty if neither do.
 */
export function mediaTypesApart({ overloads, specification }: GroupInDocument): {
  own: string[][];
  areSent: boolean;
} {
  const sent = ({ operation, parameters }: Overload): openapi.Content[] =>
    openapi.requestContent(operation, parameters, specification);
  const accepted = ({ operation }: Overload): openapi.Content[] =>
    openapi.responseContent(operation, specification).filter(({ status }) => !/^[45]/.test(status));
  const own = exclusive(overloads.map(sent));
  return { own: own ?? exclusive(overloads.map(accepted)) ?? [], areSent: own !== undefined };
}

export const ownMediaTypes = (group: GroupInDocument): string[][] => mediaTypesApart(group).own;

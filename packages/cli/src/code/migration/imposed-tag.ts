import {
  dig,
  get,
  items,
  RECORDS,
  selectorId,
  splitKey,
  textAt,
  textOf,
  type Selector,
} from '@oas-xform/core';
import type { Endpoint } from './endpoint';

/**
 * The body property that `--tag` gave an overload in a merged operation, unless the overload has it by itself.
 * Only the record says which value stands for which overload.
 */
export function imposedTag(merged: Endpoint, overload: Endpoint): Selector[] {
  const operation = merged.operation?.operation;
  const name = textAt(get(operation, RECORDS.meta.key), 'tag');
  if (name === undefined) return [];
  const id = selectorId('body', name);
  if (overload.selectors.some((selector) => selector.id === id)) return [];
  const entry = items(get(operation, RECORDS.overloads.key)).find((each) =>
    overload.ids.length > 0
      ? textOf(dig(each, ['operation', 'operationId'])) === overload.ids[0]
      : splitKey(textAt(each, 'key') ?? '').suffix === splitKey(overload.key).suffix,
  );
  const value = textOf(dig(entry, ['when', id]));
  return value === undefined ? [] : [{ id, place: 'body', name, value, stated: true, constant: undefined }];
}

import { model, type Selector } from '@oas-xform/core';
import { imposedTagOf } from '@oas-xform/transforms';
import type { Endpoint } from './endpoint';

/** The body property that `--tag` gave an overload in a merged operation, unless the overload has it by itself. */
export function imposedTag(merged: Endpoint, overload: Endpoint): Selector[] {
  const tag = imposedTagOf(merged.operation?.operation, { id: overload.ids[0], key: overload.key });
  if (!tag) return [];
  const id = model.selectorId('body', tag.name);
  if (overload.selectors.some((selector) => selector.id === id)) return [];
  return [{ id, place: 'body', ...tag, stated: true, constant: undefined }];
}

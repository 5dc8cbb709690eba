import {
  RECORDS,
  type Encoding,
  type PathItem,
  type Specification,
  type TransformOptions,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { holdsSeveral } from '../path-items/rows';
import { restyle } from '../keys/fragment-style';
import { hasKeyNote, markOf } from '../keys/key-notes';
import { ORIGIN } from '../way-back/origin';

const styleOf = ({ fragmentStyle }: TransformOptions): 'label' | 'routable' | undefined =>
  fragmentStyle === 'keep' ? undefined : fragmentStyle;

/** A bare key can be an overload too, if it has a note of how it was written. */
const hasBeenRead = (item: PathItem, isAlone: boolean, specification: Specification): boolean =>
  item.section === 'paths' &&
  markOf(item) === '' &&
  (tree.has(item.entry.value, ORIGIN) ||
    (tree.textAt(item.entry.value, RECORDS.from.key) !== undefined && isAlone) ||
    hasKeyNote(item)) &&
  !holdsSeveral(item.entry.value, specification);

/** `/teams/{id}#AddMember`. It is the form in which readers and writers meet, so there is little to do. */
export const fragment: Encoding = {
  name: 'fragment',
  announces: ({ items }, specification) =>
    items.some(({ entry }) => model.fragmentOf(entry.key) !== undefined) ||
    items.every((item) => hasBeenRead(item, items.length === 1, specification)),
  restyles: (options) => styleOf(options) !== undefined,
  read: ({ items }) => items,
  write({ items }, { options, specification }) {
    const style = styleOf(options);
    return style ? restyle(items, style, specification) : items;
  },
};

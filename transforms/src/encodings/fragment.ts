import { fragmentOf, has, type Encoding, type TransformOptions } from '@oas-xform/core';
import { restyle } from '../keys/fragment-style';
import { hasKeyNote } from '../keys/key-notes';
import { ORIGIN } from '../records/origin';

const styleOf = ({ fragmentStyle }: TransformOptions): 'label' | 'routable' | undefined =>
  fragmentStyle === 'keep' ? undefined : fragmentStyle;

/** `/teams/{id}#AddMember`. It is the form in which readers and writers meet, so there is little to do. */
export const fragment: Encoding = {
  name: 'fragment',
  announces: ({ items }) =>
    items.some(
      (item) => fragmentOf(item.entry.key) !== undefined || has(item.entry.value, ORIGIN) || hasKeyNote(item),
    ),
  restyles: (options) => styleOf(options) !== undefined,
  read: ({ items }) => items,
  write({ items }, { options, specification }) {
    const style = styleOf(options);
    return style ? restyle(items, style, specification) : items;
  },
};

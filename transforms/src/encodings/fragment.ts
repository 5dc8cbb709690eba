import { fragmentOf, has, type Encoding } from '@oas-xform/core';

export const fragment: Encoding = {
  name: 'fragment',
  announces: ({ items }) =>
    items.some(({ entry }) => fragmentOf(entry.key) !== undefined || has(entry.value, 'x-overload-origin')),
  read: ({ items }) => items,
  write: ({ items }) => items,
};

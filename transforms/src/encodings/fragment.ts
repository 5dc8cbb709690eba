import { fragmentOf, type Encoding } from '@oas-xform/core';

export const fragment: Encoding = {
  name: 'fragment',
  announces: ({ items }) => items.some(({ entry }) => fragmentOf(entry.key) !== undefined),
  read: ({ items }) => items,
  write: ({ items }) => items,
};

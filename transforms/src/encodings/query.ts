import type { Encoding } from '@oas-xform/core';
import { hasQuery, readQueryKeys, writeQueryKeys } from '../keys/query-key';

/** `/items?action=list` */
export const query: Encoding = {
  name: 'query',
  inKeys: true,
  announces: ({ items }) => items.some((item) => item.section === 'paths' && hasQuery(item)),
  read: ({ items }, { specification }) => readQueryKeys(items, specification),
  write: ({ items }, { specification }) => writeQueryKeys(items, 'paths', specification),
};

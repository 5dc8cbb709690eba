import { has, operationsOf, type Encoding } from '@oas-xform/core';
import { ROWS } from '../gather/rows';
import { scatter } from '../gather/scatter';
import { collapse } from '../merge/collapse';
import { mergedBy, seal } from '../merge/record';
import { restoreOverloads } from '../merge/restore';

export const discriminator: Encoding = {
  name: 'discriminator',
  covers: ['media-type'],
  announces: ({ items }) =>
    items.some(({ entry }) =>
      operationsOf(entry.value).some(({ value }) => mergedBy(value) === 'discriminator'),
    ),
  read: (family, step) =>
    scatter(family, step, (method, host) =>
      mergedBy(method.value) ? restoreOverloads(method, host, step) : undefined,
    ),
  write: (family, step) => collapse(family, step, 'discriminator'),
  seal,
};

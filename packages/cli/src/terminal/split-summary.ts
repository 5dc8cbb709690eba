import { groupBy, type GroupChange } from '@oas-xform/core';
import { printable } from './diagnostics';

/** Pairing narrows what a document says, so every pair is listed with its evidence, however many there are. */
export const pairLines = (groups: readonly GroupChange[]): string[] =>
  groups
    .flatMap(({ method, path, splits = [] }) => {
      const pairs = splits.flatMap((split) => split.pairs);
      return [...groupBy(pairs, ({ evidence }) => evidence)].flatMap(([evidence, alike]) => [
        `  ${method} ${path}: responses paired by ${evidence}`,
        ...alike.map(({ overload, responses }) => `    ${overload}: ${responses.join(', ')}`),
      ]);
    })
    .map(printable);

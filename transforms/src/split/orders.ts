import type { RunOptions } from '@oas-xform/core';
import { criterionOf, type Criterion } from './cases/criterion';
import type { SplitEntry } from './entries';

export interface SplitOptions {
  /** What to split by: `union`, `content-type`, `accept`, or a field such as `body.stream`. Several apply in order. */
  splitBy?: string | readonly string[] | undefined;
  /** Single operations to split, with the names and responses of their overloads. They apply before `splitBy`. */
  splits?: readonly SplitEntry[] | undefined;
  /** @internal Is called, in place of the error, for an entry whose operation may be in another document of the run. */
  skipsSplit?: ((entry: SplitEntry) => void) | undefined;
}

/** One `--split-by`, or one entry of `splits`. */
export interface Order {
  readonly criterion: Criterion;
  readonly entry?: SplitEntry;
  /** Whether the user has singled out the operations, so that a field may have any number of values. */
  readonly takesManyValues: boolean;
}

/** Throws a usage error for a criterion that does not exist. */
export const ordersOf = ({ splitBy, splits, select }: SplitOptions & RunOptions): Order[] => [
  ...(splits ?? []).map((entry) => ({ criterion: criterionOf(entry.by), entry, takesManyValues: true })),
  ...[splitBy ?? []].flat().map((text) => ({
    criterion: criterionOf(text),
    takesManyValues: [select ?? []].flat().length > 0,
  })),
];

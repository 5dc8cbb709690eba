import { usageError } from '../failure';

/** Share `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** What a file costs besides its bytes, so that small and empty ones are spread too. */
const OVERHEAD = 1024;

/**
 * Deals the items out, largest first, each to the share that has least. Ties go by the order given, so
 * machines that see the same files agree on the shares without talking.
 */
export function shareOf<T>(items: readonly T[], sizeOf: (item: T) => number, { index, count }: Shard): T[] {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count)
    throw usageError('a shard is I/N, with I from 1 to N', 'for the second of four, write --shard 2/4');
  const loads = new Array<number>(Math.min(count, items.length)).fill(0);
  return items
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))
    .filter((item) => {
      const least = Math.min(...loads);
      const share = loads.indexOf(least);
      loads[share] = least + sizeOf(item) + OVERHEAD;
      return share === index - 1;
    });
}

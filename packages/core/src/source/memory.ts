/**
 * A full heap kills the process, and that cannot be caught. So memory-hungry work checks the heap as it goes, and
 * throws while it still can. The host program supplies this view of the heap; without it nothing is checked.
 */
export interface Heap {
  /** The size of the heap, in bytes. */
  readonly limit: number;
  /** Returns the bytes in use, including garbage. */
  used(): number;
  collectGarbage(): void;
}

export class OutOfMemoryError extends RangeError {
  override readonly name = 'OutOfMemoryError';
  readonly reason: string;
  readonly remedy: string;

  constructor(limit: number, needed: number) {
    const mebibytes = (bytes: number): number => Math.round(bytes / 2 ** 20);
    const enough = 2 ** Math.ceil(Math.log2(mebibytes(Math.max(limit, needed) * 2)));
    const reason = `the work needs more memory than the heap of ${mebibytes(limit)} MiB has`;
    const remedy = `give Node a larger heap, as in NODE_OPTIONS=--max-old-space-size=${enough}`;
    super(`${reason}; ${remedy}`);
    this.reason = reason;
    this.remedy = remedy;
  }
}

let openHeap: (() => Heap) | undefined;

/** The host calls this to turn the checks on. `open` is not called until some work is large. */
export function watchHeap(open: () => Heap): void {
  let heap: Heap | undefined;
  openHeap = () => (heap ??= open());
}

/**
 * These are fractions of the heap limit. V8 aborts when several collections in a row leave the heap four fifths full,
 * so live data must stay under `FULL`. Use may briefly reach `CROWDED`.
 */
const [FULL, CROWDED] = [0.8, 0.92];

/** Allocations smaller than this are not checked, since they fit in the margin above `CROWDED`. */
const SMALL = 4 * 2 ** 20;

/** Throws unless there is room for this many more bytes. */
export function reserve(bytes: number): void {
  const heap = bytes < SMALL ? undefined : openHeap?.();
  if (!heap || heap.used() + bytes < heap.limit * CROWDED) return;
  heap.collectGarbage();
  const used = heap.used();
  if (used > heap.limit * FULL || used + bytes > heap.limit * CROWDED)
    throw new OutOfMemoryError(heap.limit, used + bytes);
}

/** Reserves room for a copy of a text, or for `length` characters of the same kind. */
export function reserveLike(text: string, length: number = text.length): void {
  // V8 stores a string in one byte per character if all are Latin-1, and otherwise in two.
  if (length * 2 >= SMALL) reserve(length * (/[^\0-\xff]/.test(text) ? 2 : 1));
}

let taken = 0;

function take(bytes: number): void {
  const total = taken + bytes;
  taken = total < SMALL ? total : 0;
  reserve(total);
}

/** The rough size of a collection with its entries and their scalars. */
const COLLECTION_BYTES = 400;

/** Only collections and printed text are counted, since they are nearly all that a conversion keeps. */
export const countCollection = (): void => take(COLLECTION_BYTES);
export const countText = (length: number): void => take(length * 2);

/** A forecast is trusted only after the work has taken this fraction of the heap. */
const TELLING = 0.1;

/**
 * Predicts the memory of long work that allocates at a steady rate. Call the returned function with the fraction done:
 * it throws as soon as the rest clearly cannot fit. Filling a large heap to find that out would take minutes.
 */
export function forecastMemory(): (share: number) => void {
  const heap = openHeap?.();
  if (!heap) return () => undefined;
  const start = heap.used();
  let telling = heap.limit * TELLING;
  const forecast = (share: number): number => start + (heap.used() - start) / share;
  return (share) => {
    if (share === 0 || heap.used() - start < telling || forecast(share) < heap.limit * FULL) return;
    heap.collectGarbage();
    if (forecast(share) >= heap.limit * FULL) throw new OutOfMemoryError(heap.limit, forecast(share));
    telling *= 1.5;
  };
}

/**
 * The fraction of its memory that a step has used after converting all families. Records and printing take the rest.
 */
const BEFORE_PRINTING = 0.7;

const MANY = 1000;

/** Works like `map`, but forecasts memory use if the total size of the items is large. */
export function mapWithForecast<T, R>(
  items: readonly T[],
  sizeOf: (item: T) => number,
  change: (item: T, index: number) => R,
): R[] {
  const total = items.reduce((sum, item) => sum + sizeOf(item), 0);
  const forecast = total < MANY ? undefined : forecastMemory();
  let done = 0;
  return items.map((item, index) => {
    forecast?.((done / total) * BEFORE_PRINTING);
    done += sizeOf(item);
    return change(item, index);
  });
}

/**
 * An engine whose heap is full ends the process, and nothing can catch that. So work that takes much memory looks at
 * the heap as it goes, and stops while it still can. Only the host can see the heap: without one, nothing is checked.
 */
export interface Heap {
  /** Bytes. */
  readonly limit: number;
  /** Bytes, garbage included. */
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

/** Called by the host. `open` is called only once some work is large. */
export function watchHeap(open: () => Heap): void {
  let heap: Heap | undefined;
  openHeap = () => (heap ??= open());
}

/**
 * Shares of the limit. V8 gives up when several collections in a row leave the heap four fifths full, so what stays
 * must be less than `FULL`. For a moment the heap can hold up to `CROWDED`.
 */
const [FULL, CROWDED] = [0.8, 0.92];

/** Less than this is covered by the room that `CROWDED` leaves. */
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

/** Room for a text as long as this one, which a copy or a changed copy of it takes. */
export function reserveLike(text: string, length: number = text.length): void {
  // The engine keeps a text in one byte a character if it can.
  if (length * 2 >= SMALL) reserve(length * (/[^\0-\xff]/.test(text) ? 2 : 1));
}

let taken = 0;

function take(bytes: number): void {
  const total = taken + bytes;
  taken = total < SMALL ? total : 0;
  reserve(total);
}

/** With its entries and their scalars, roughly. */
const COLLECTION_BYTES = 400;

/** Nearly all that a conversion keeps is in collections and in the printed text, so these two count for all. */
export const countCollection = (): void => take(COLLECTION_BYTES);
export const countText = (length: number): void => take(length * 2);

/** A forecast counts once the work has taken this share of the heap. */
const TELLING = 0.1;

/**
 * For long work that keeps memory at an even rate. Gives a function to call with the share that is done, which throws
 * as soon as the rest plainly cannot fit. Filling a large heap to find that out would take minutes.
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

/** The share of its memory that a step has taken once it has converted all families. Records and printing follow. */
const BEFORE_PRINTING = 0.7;

const MANY = 1000;

/** As `map`, with a forecast if the items are large together. */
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

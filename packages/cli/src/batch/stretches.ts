/** Neighbours in a list of work, and their size in all. */
interface Stretch<T> {
  items: T[];
  size: number;
}

/**
 * Shares a list out so that each thread works through neighbours. Files that lie together are mostly alike, and a
 * thread is slow at a kind of document until its engine has compiled the code for it.
 */
export class Stretches<T> {
  private readonly stretches: Stretch<T>[];

  constructor(
    items: readonly T[],
    private readonly sizeOf: (item: T) => number,
    threads: number,
  ) {
    const share = items.reduce((sum, item) => sum + sizeOf(item), 1) / threads;
    this.stretches = Array.from({ length: threads }, () => ({ items: [], size: 0 }));
    let before = 0;
    for (const item of items) {
      const stretch = this.stretches[Math.floor((before + sizeOf(item) / 2) / share)] as Stretch<T>;
      stretch.items.push(item);
      stretch.size += sizeOf(item);
      before += sizeOf(item);
    }
  }

  /** The next item of a thread's own stretch. After those, the last of the stretch with the most left. */
  take(thread: number): T | undefined {
    const own = this.stretches[thread];
    const [stretch] = own?.items.length
      ? [own]
      : this.stretches.filter(({ items }) => items.length > 0).sort((a, b) => b.size - a.size);
    const item = stretch === own ? stretch?.items.shift() : stretch?.items.pop();
    if (stretch && item !== undefined) stretch.size -= this.sizeOf(item);
    return item;
  }
}

import fc from 'fast-check';

/** Reads decisions off a tape of numbers. Zero always means the plainest, so a failure shrinks to a plain document. */
export class Choices {
  private next = 0;

  constructor(private readonly tape: number[]) {}

  below(count) {
    return (this.tape[this.next++] ?? 0) % count;
  }

  /** True about once in `times`. */
  once(times) {
    return this.below(times) === times - 1;
  }

  of(options) {
    return options[this.below(options.length)];
  }

  /** The numbers that have not been read, for decisions that have to come out the same each time. */
  tail() {
    return this.tape.slice(this.next);
  }

  some(options, times = 2) {
    return options.filter(() => this.once(times));
  }
}

export const tape = (length) => fc.array(fc.nat(5039), { minLength: length, maxLength: length });

/** `PROPERTY_RUNS=100 PROPERTY_SEED=7 npm test` runs a hundred times as many cases, from another seed. */
export const settings = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: runs * Number(process.env.PROPERTY_RUNS ?? 1),
  endOnFailure: true,
});

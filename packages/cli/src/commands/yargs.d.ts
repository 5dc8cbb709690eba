import 'yargs';

// What yargs has, and its types lack.
declare module 'yargs' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to match the interface that it adds to
  interface Argv<T> {
    usageConfiguration(configuration: { 'hide-types': boolean }): this;
    /** Those of the command that runs. */
    getOptions(): { key: Record<string, boolean> };
    /** Drops the lines of usage so far. */
    usage(message: null): this;
  }
}

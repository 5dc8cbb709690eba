import 'yargs';

declare module 'yargs' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to match the interface that it adds to
  interface Argv<T> {
    /** yargs has had this since 17.7, and its types have not. */
    usageConfiguration(configuration: { 'hide-types': boolean }): this;
  }
}

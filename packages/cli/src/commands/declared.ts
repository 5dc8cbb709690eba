// A flag is declared once. The option of the library and the key of an entry in `outputs` follow from that.
import type { Options } from 'yargs';

export const list = { type: 'string', array: true, requiresArg: true } as const;
export const text = { type: 'string', requiresArg: true } as const;
export const number = { type: 'number', requiresArg: true } as const;
export const flag = { type: 'boolean' } as const;

export type Declarations = Readonly<Record<string, Options>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name;

export const keyOf = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The values of the declared flags, under the names of their options. */
export const optionsIn = <Declared extends Declarations, Flags extends Record<keyof Declared, unknown>>(
  declared: Declared,
  flags: Flags,
): { [Name in keyof Declared as CamelCase<Name>]: Flags[Name] } =>
  Object.fromEntries(Object.keys(declared).map((name) => [keyOf(name), flags[name]])) as never;

export const QUIET = { ...flag, alias: 'q', describe: 'Print errors only' } as const;

export const REPORT = {
  ...text,
  choices: ['json', 'github'],
  describe: 'Print a report in FORMAT: json, or github for annotations',
} as const;

export const WATCH = { ...flag, describe: 'Build again whenever an input changes' } as const;

/** For a command that makes one file. */
export const ONE_FILE = {
  out: { ...text, alias: 'o', describe: 'Write to FILE instead of standard output' },
  check: { ...flag, describe: 'Write nothing; exit 1 if that file is missing or stale' },
  diff: { ...flag, describe: 'Write nothing; print a unified diff of that file' },
  watch: WATCH,
} as const satisfies Declarations;

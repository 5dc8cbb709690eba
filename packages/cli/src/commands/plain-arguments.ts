import type { Options } from 'yargs';

type Value = boolean | number | string | string[];

/** yargs reads these in ways of its own: as a flag, as no value, or as the value of the switch before. */
const isPlainWord = (word: string | undefined): word is string =>
  word !== undefined && !/^(?:-|["']|$|true$|false$)/.test(word);

function valueOf(
  word: string | undefined,
  { type, array, choices }: Options,
  earlier?: Value,
): Value | undefined {
  if (!isPlainWord(word) || choices?.includes(word) === false) return undefined;
  if (array) return [...(Array.isArray(earlier) ? earlier : []), word];
  if (earlier !== undefined) return undefined;
  return type !== 'number' ? word : /^[1-9]\d{0,8}$/.test(word) ? Number(word) : undefined;
}

/**
 * What yargs would make of a command line that has only words, `--switch` and `--flag value`. Loading and running
 * yargs is a tenth or more of a small conversion, as the row `arguments` of the benchmark shows.
 *
 * It never judges a command line. For anything else, right or wrong, it gives undefined and leaves that to yargs.
 */
export function plainArguments(
  args: readonly string[],
  declared: Readonly<Record<string, Options>>,
): Record<string, Value> | undefined {
  const words: string[] = [];
  const flags: Record<string, Value> = { _: words };
  const rest = [...args];
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (isPlainWord(arg)) {
      words.push(arg);
      continue;
    }
    const [name, options] =
      Object.entries(declared).find(
        ([long, { alias }]) => arg === `--${long}` || (alias && arg === `-${String(alias)}`),
      ) ?? [];
    if (name === undefined || !options) return undefined;
    const value = options.type === 'boolean' ? true : valueOf(rest.shift(), options, flags[name]);
    if (value === undefined) return undefined;
    flags[name] = value;
  }
  return flags;
}

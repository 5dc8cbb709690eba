import type { Job } from './job';

const quoted = (word: string): string =>
  /^[\w./=:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;

function wordsFor(option: string, value: unknown): string[] {
  if (value === undefined || value === false) return [];
  if (value === true) return [flagOf(option)];
  if (Array.isArray(value)) return value.flatMap((each) => wordsFor(option, each));
  const word = quoted(String(value));
  return String(value).startsWith('-') ? [`${flagOf(option)}=${word}`] : [flagOf(option), word];
}

/** The flags that say what to make come first, in the order of the manual. */
const FIRST = { splitBy: undefined, to: undefined, for: undefined, separate: undefined };

/** Each option of the library has a flag of the same name. */
export const flagsOf = (settings: Job['settings']): string[] =>
  Object.entries({ ...FIRST, ...settings }).flatMap(([option, value]) => wordsFor(option, value));

/** The command, for a POSIX shell, that gives what the page shows. Standard output has room for one file. */
export function commandLine({ source: { file, referenced }, settings }: Job): string {
  const input = quoted(file.startsWith('-') ? `./${file}` : file);
  return ['npx oas-xform', ...flagsOf(settings), input, ...(referenced ? ['-o', 'converted/'] : [])].join(
    ' ',
  );
}

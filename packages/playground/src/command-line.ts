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

/** Each option of the library has a flag of the same name. */
export const flagsOf = (settings: Job['settings']): string[] =>
  Object.entries(settings).flatMap(([option, value]) => wordsFor(option, value));

/** The command, for a POSIX shell, that gives what the page shows. Standard output has room for one file. */
export function commandLine({ source: { file }, settings }: Job, changed: readonly string[] = []): string {
  const input = quoted(file.startsWith('-') ? `./${file}` : file);
  const out = changed.some((name) => name !== file) ? ['-o', 'converted/'] : [];
  return ['npx oas-xform', ...flagsOf(settings), input, ...out].join(' ');
}

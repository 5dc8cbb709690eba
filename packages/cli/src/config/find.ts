import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { startOf, type Diagnostic } from '@oas-xform/core';
import { absolute, shown } from '../files/paths';
import { statOf } from '../files/read';

const NAME = 'oas-xform.config';
const EXTENSIONS = ['js', 'mjs', 'json', 'yaml', 'cjs', 'yml', 'ts', 'mts', 'cts'];

/** `--config FILE`, false for `--no-config`, or undefined for neither. */
type ConfigFlag = string | false | undefined;

const namesIn = (folder: string): string[] =>
  EXTENSIONS.map((extension) => absolute(folder, `${NAME}.${extension}`));

const configIn = (folder: string): string | undefined =>
  namesIn(folder).find((file) => statOf(file)?.isFile());

/** By default in the working directory only: a configuration is code, so none is picked up from a folder above. */
export const configFileOf = (flag: ConfigFlag): string | undefined => (flag ?? configIn('.')) || undefined;

/** The nearest one above a folder, within its repository. */
function configAbove(folder: string): string | undefined {
  const isTop = folder === dirname(folder) || existsSync(absolute(folder, '.git'));
  return isTop ? undefined : (configIn(dirname(folder)) ?? configAbove(dirname(folder)));
}

/** For a run with no input: the one in the working directory, or else the nearest above it. */
export const nearestConfig = (): string | undefined => configIn('.') ?? configAbove(absolute());

/** The configuration of a run, and the files that would become it if they appeared. */
export const configFilesToWatch = (flag: ConfigFlag): string[] =>
  flag === undefined ? namesIn('.') : flag ? [absolute(flag)] : [];

function namesakes(): string[] {
  try {
    return readdirSync('.').filter((name) => /^oas-xform\.config\.\w+$/.test(name));
  } catch {
    // A folder may let files be opened, and not be listed.
    return [];
  }
}

const unread = (file: string, reason: string, hint: string): Diagnostic => ({
  severity: 'info',
  code: 'unread-config',
  cause: `this configuration is not read: ${reason}`,
  hint,
  ...startOf(file),
});

/** A note for each file that a user may take for the configuration of this run, and that is not. */
export function unreadConfigs(flag: ConfigFlag): Diagnostic[] {
  if (flag !== undefined) return [];
  const used = configIn('.');
  const others = namesakes()
    .map((name) => absolute(name))
    .filter((file) => file !== used);
  if (used) return others.map((file) => unread(file, `${shown(used)} comes first`, 'keep one of them'));
  const above = configAbove(absolute());
  return [
    ...others.map((file) =>
      unread(file, 'its extension is not known', `use one of ${EXTENSIONS.join(', ')}`),
    ),
    ...(above
      ? [unread(above, 'it is not in the working directory', `pass --config ${shown(above)}, or --no-config`)]
      : []),
  ];
}

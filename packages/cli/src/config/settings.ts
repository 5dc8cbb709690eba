import { transformTo } from '@oas-xform/transforms';
import { usageError } from '../failure';
import { absolute } from '../files/paths';
import { statOf } from '../files/read';
import type { Config, DocumentOptions } from './config';

/** The caller's options over those of the configuration file. */
export interface Settings {
  readonly config: Config;
  optionsFor(file: string): DocumentOptions;
}

const DEFAULT_FILES = ['js', 'mjs', 'json', 'yaml'].map((extension) => `oas-xform.config.${extension}`);

/** In the working directory only: a configuration is code, so none is picked up from a folder above. */
export const findConfig = (): string | undefined => DEFAULT_FILES.find((name) => statOf(name)?.isFile());

const hasTarget = ({ to = [], for: tool, pick }: DocumentOptions): boolean =>
  [to].flat().length > 0 || tool !== undefined || pick !== undefined;

/** `undo` and a target exclude each other, so the upper layer's choice removes the lower one's. */
function overlaid(lower: DocumentOptions, upper: DocumentOptions): DocumentOptions {
  const options: DocumentOptions = { ...lower };
  if (upper.undo) options.to = options.for = options.pick = undefined;
  else if (hasTarget(upper)) options.undo = undefined;
  return { ...definedIn(options), ...definedIn(upper) };
}

const definedIn = (options: DocumentOptions): DocumentOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

const layered = (...layers: readonly DocumentOptions[]): DocumentOptions => layers.reduce(overlaid, {});

/** Finds a mistake once, before it fails every file in turn. */
function check(combinations: readonly DocumentOptions[]): void {
  const encodings = combinations.flatMap((options) => options.encodings ?? []);
  const transforms = combinations.flatMap((options) => options.transforms ?? []);
  for (const name of combinations.flatMap(({ to = [], from = [] }) => [to, from].flat()))
    if (typeof name === 'string') transformTo(name, encodings, transforms);
  if (!combinations.some((options) => hasTarget(options) || options.undo || options.strip || options.format))
    throw usageError('no encoding to convert to', 'name one, as in --to discriminator; --help lists them');
}

/** For a command that converts nothing, and so needs no encoding. */
export async function loadSettings(
  given: DocumentOptions,
  configFile: string | undefined,
): Promise<Settings> {
  const loaded =
    configFile === undefined ? undefined : await (await import('./load')).loadConfig(absolute(configFile));
  const config = loaded?.config ?? {};
  return { config, optionsFor: (file) => layered(config, ...(loaded?.overridesFor(file) ?? []), given) };
}

export async function settingsOf(given: DocumentOptions, configFile: string | undefined): Promise<Settings> {
  const settings = await loadSettings(given, configFile);
  const { config } = settings;
  check([{}, ...(config.overrides ?? [])].map((override) => layered(config, override, given)));
  return settings;
}

/** `flag` is the value of `--config`: a file, false for none, or undefined for the one in the working directory. */
export const configFileOf = (flag: string | false | undefined): string | undefined =>
  (flag ?? findConfig()) || undefined;

/** What the configuration says about one document. */
export const configuredFor = async (file: string, flag?: string | false): Promise<DocumentOptions> =>
  (await loadSettings({}, configFileOf(flag))).optionsFor(file);

import { transformTo } from '@oas-xform/transforms';
import { usageError } from '../failure';
import { absolute } from '../files/paths';
import { statOf } from '../files/read';
import type { Config, DocumentOptions } from './config';
import type { LoadedConfig } from './load';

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

const load = async (file: string | undefined): Promise<LoadedConfig | undefined> =>
  file === undefined ? undefined : (await import('./load')).loadConfig(absolute(file));

export async function settingsOf(given: DocumentOptions, configFile: string | undefined): Promise<Settings> {
  const loaded = await load(configFile);
  const config = loaded?.config ?? {};
  check([{}, ...(config.overrides ?? [])].map((override) => layered(config, override, given)));
  return { config, optionsFor: (file) => layered(config, ...(loaded?.overridesFor(file) ?? []), given) };
}

/**
 * What the configuration says about one document, for a command that converts nothing. `configFlag` is the
 * value of `--config`: a file, false for none, or undefined for the one in the working directory.
 */
export async function configuredFor(file: string, configFlag?: string | false): Promise<DocumentOptions> {
  const loaded = await load((configFlag ?? findConfig()) || undefined);
  return loaded ? layered(loaded.config, ...loaded.overridesFor(file)) : {};
}

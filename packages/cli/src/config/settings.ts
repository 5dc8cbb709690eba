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

const layered = (...layers: readonly DocumentOptions[]): DocumentOptions =>
  Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer).filter(([, value]) => value !== undefined)),
  );

/** Finds a mistake once, before it fails every file in turn. */
function check(combinations: readonly DocumentOptions[]): void {
  const own = combinations.flatMap(({ encodings }) => encodings ?? []);
  for (const name of combinations.flatMap(({ to = [], from = [] }) => [to, from].flat()))
    if (typeof name === 'string') transformTo(name, own);
  if (combinations.every(({ to = [], strip, format }) => [to].flat().length === 0 && !strip && !format))
    throw usageError('no encoding to convert to', 'name one, as in --to discriminator; --help lists them');
}

export async function settingsOf(given: DocumentOptions, configFile: string | undefined): Promise<Settings> {
  const loaded =
    configFile === undefined ? undefined : await (await import('./load')).loadConfig(absolute(configFile));
  const config = loaded?.config ?? {};
  check([{}, ...(config.overrides ?? [])].map((override) => layered(config, override, given)));
  return { config, optionsFor: (file) => layered(config, ...(loaded?.overridesFor(file) ?? []), given) };
}

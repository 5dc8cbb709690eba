import { dirname } from 'node:path';
import { checkNames, chooseForm, transformTo } from '@oas-xform/transforms';
import { usageError } from '../failure';
import { absolute } from '../files/paths';
import type { IgnoreList } from '../files/walk';
import type { Config, DocumentOptions } from './config';

/** The caller's options over those of the configuration file. */
export interface Settings {
  readonly config: Config;
  /** What the configuration passes over in folders and globs. */
  readonly ignore: readonly IgnoreList[];
  optionsFor(file: string): DocumentOptions;
}

const hasTarget = ({
  to = [],
  for: tool,
  separate = false,
  pick,
  splitBy = [],
  splits = [],
}: DocumentOptions): boolean =>
  [to, splitBy, splits].flat().length > 0 || tool !== undefined || separate || pick !== undefined;

/** `undo` and a target exclude each other, so the upper layer's choice removes the lower one's. */
function overlaid(lower: DocumentOptions, upper: DocumentOptions): DocumentOptions {
  const options: DocumentOptions = { ...lower };
  if (upper.undo)
    options.to = options.for = options.separate = options.pick = options.splitBy = options.splits = undefined;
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
  for (const options of combinations) checkNames({ ...options, encodings, transforms });
  for (const target of combinations.flatMap(({ to = [] }) => to))
    if (typeof target === 'string') transformTo(target, encodings, transforms);
  for (const name of combinations.flatMap(({ from = [] }) => from)) transformTo(name, encodings);
  if (combinations.some((options) => options.undo && hasTarget(options)))
    throw usageError('undo excludes to, for, separate, pick, splitBy and splits', 'leave one out');
  for (const options of combinations) chooseForm(options);
  if (!combinations.some((options) => hasTarget(options) || options.undo || options.strip || options.format))
    throw usageError(
      'no encoding to convert to',
      'give --to discriminator or another, or --for, --split-by, --pick or --undo; see --help',
    );
}

/** For a command that converts nothing, and so needs no encoding. */
export async function loadSettings(
  given: DocumentOptions,
  configFile: string | undefined,
): Promise<Settings> {
  const loaded =
    configFile === undefined ? undefined : await (await import('./load')).loadConfig(absolute(configFile));
  const config = loaded?.config ?? {};
  const ignore = [{ folder: absolute(dirname(configFile ?? '')), patterns: [config.ignore ?? []].flat() }];
  return {
    config,
    ignore,
    optionsFor: (file) => layered(config, ...(loaded?.overridesFor(file) ?? []), given),
  };
}

export async function settingsOf(given: DocumentOptions, configFile: string | undefined): Promise<Settings> {
  const settings = await loadSettings(given, configFile);
  const { config } = settings;
  check([{}, ...(config.overrides ?? [])].map((override) => layered(config, override, given)));
  return settings;
}

export { configFileOf } from './find';

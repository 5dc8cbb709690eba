import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConversionError, dig, field, parseFile, startOf, toData, type Node } from '@oas-xform/core';
import picomatch from 'picomatch';
import { messageOf, positionAfter } from '../failure';
import { decode } from '../files/charset';
import { relativeTo } from '../files/paths';
import { readBytes } from '../files/read';
import type { Config, Override } from './config';
import { importModule } from './import-module';
import { faultIn } from './schema';

interface LoadedConfig {
  readonly config: Config;
  overridesFor(file: string): Override[];
}

async function evaluate(file: string): Promise<{ value: unknown; tree?: Node }> {
  const bytes = readBytes(file);
  if (!/\.[cm]?js$/i.test(file)) {
    const { root } = parseFile(file, decode(file, bytes));
    return { value: toData(root) ?? {}, tree: root };
  }
  try {
    return { value: ((await importModule(pathToFileURL(file).href)) as { default?: unknown }).default };
  } catch (error) {
    throw new ConversionError(startOf(file), {
      code: 'bad-config',
      cause: `the configuration does not load: ${messageOf(error)}`,
      hint: 'run the file with node to see where',
    });
  }
}

export async function loadConfig(file: string): Promise<LoadedConfig> {
  const { value, tree } = await evaluate(file);
  const fault = faultIn(value);
  if (fault) {
    const { path, cause, hint } = fault;
    const holder = dig(tree, path.slice(0, -1));
    const origin = (field(holder, path.at(-1) ?? '') ?? holder)?.origin;
    throw new ConversionError(positionAfter(file, origin?.source.text.slice(0, origin.head) ?? ''), {
      code: 'bad-config',
      cause,
      hint: value === undefined ? 'write export default defineConfig({ … })' : hint,
    });
  }
  const config = value as Config;
  const overrides = (config.overrides ?? []).map((override) => {
    const globs = [override.files].flat().flatMap((written) => {
      const name = written.replace(/\/$/, '');
      const glob = name.includes('/') ? name : `**/${name}`;
      return [glob, `${glob}/**`];
    });
    return { override, matches: picomatch(globs, { dot: true }) };
  });
  return {
    config,
    overridesFor: (path) =>
      overrides
        .filter(({ matches }) => matches(relativeTo(dirname(file), path)))
        .map(({ override }) => override),
  };
}

import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  ConversionError,
  parseFile,
  refuseRepeatedKeys,
  startOf,
  tree,
  type Node,
  type Position,
} from '@oas-xform/core';
import { messageOf, positionAfter } from '../failure';
import { decode } from '../files/charset';
import { absolute } from '../files/paths';
import { filesMatcher } from '../files/patterns';
import { readBytes } from '../files/read';
import type { Config, Override } from './config';
import { faultIn } from './schema';

interface LoadedConfig {
  readonly config: Config;
  overridesFor(file: string): Override[];
  /** Where a key stands. In a file that is run as code, that is not known, and it is the start. */
  readonly positionOf: (path: readonly string[]) => Position;
}

const MODULE = /\.[cm]?[jt]s$/i;

/** Node keeps a module by its URL, so each text that a file has had gets a URL of its own. */
const textsSeen = new Map<string, string[]>();

function urlOf(file: string, text: string): string {
  const texts = textsSeen.get(file) ?? [];
  if (!texts.includes(text)) textsSeen.set(file, [...texts, text]);
  const edition = textsSeen.get(file)?.indexOf(text);
  return pathToFileURL(file).href + (edition ? `?edition=${edition}` : '');
}

function notLoaded(file: string, error: unknown): ConversionError {
  const lacksTypeScript = (error as { code?: unknown } | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
  return new ConversionError(startOf(file), {
    code: 'bad-config',
    cause: lacksTypeScript
      ? `Node ${process.versions.node} does not load TypeScript, which the configuration needs`
      : `the configuration does not load: ${messageOf(error)}`,
    hint: lacksTypeScript
      ? 'write it as oas-xform.config.mjs, use Node 22.18 or later, or pass --no-config'
      : 'run the file with node to see where',
  });
}

async function defaultExportOf(file: string, text: string): Promise<unknown> {
  // CommonJS is kept by its file name, whatever the URL.
  Reflect.deleteProperty(createRequire(file).cache, realpathSync(file));
  const exported = (await import(urlOf(file, text))) as { default?: unknown };
  // CommonJS that was compiled from a module has its default export one level down.
  const compiled = exported.default as { __esModule?: boolean; default?: unknown } | undefined;
  return compiled?.__esModule ? compiled.default : compiled;
}

/** The loads under way. They share one listener, since Node warns of more than ten. */
const waiting = new Set<(error: Error) => void>();

function giveUp(): void {
  for (const reject of waiting) reject(new Error('it waits for a promise that never settles'));
  waiting.clear();
}

/** With nothing left to wait for, Node would exit with status 0 and no word. */
function unlessStalled<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    if (waiting.size === 0) process.once('beforeExit', giveUp);
    waiting.add(reject);
    void work.then(resolve, reject).finally(() => {
      waiting.delete(reject);
      if (waiting.size === 0) process.off('beforeExit', giveUp);
    });
  });
}

async function run(file: string, text: string): Promise<unknown> {
  try {
    return await unlessStalled(defaultExportOf(file, text));
  } catch (error) {
    throw notLoaded(file, error);
  }
}

async function evaluate(file: string): Promise<{ value: unknown; root?: Node }> {
  const text = decode(file, readBytes(file));
  if (MODULE.test(file)) return { value: await run(file, text) };
  const source = parseFile(file, text);
  refuseRepeatedKeys(source);
  return { value: tree.toData(source.root) ?? {}, root: source.root };
}

export async function loadConfig(file: string): Promise<LoadedConfig> {
  const { value, root } = await evaluate(file);
  function positionOf(path: readonly string[]): Position {
    const holder = tree.dig(root, path.slice(0, -1));
    const origin = (tree.field(holder, path.at(-1) ?? '') ?? holder)?.origin;
    return positionAfter(file, origin?.source.text.slice(0, origin.head) ?? '');
  }
  const fault = faultIn(value);
  if (fault) {
    const { path, cause, hint } = fault;
    throw new ConversionError(positionOf(path), {
      code: 'bad-config',
      cause,
      hint: value === undefined ? 'write export default defineConfig({ … })' : hint,
    });
  }
  const config = value as Config;
  const overrides = (config.overrides ?? []).map((override) => ({
    override,
    matches: filesMatcher(dirname(file), [override.files].flat()),
  }));
  return {
    config,
    positionOf,
    overridesFor: (path) =>
      overrides.filter(({ matches }) => matches(absolute(path))).map(({ override }) => override),
  };
}

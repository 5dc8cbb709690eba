import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConversionError, startOf } from '@oas-xform/core';
import type { FSWatcher } from 'chokidar';
import { messageOf, OPTIONS } from '../failure';
import { absolute, realFile } from '../files/paths';
import type { Scope } from '../files/scope';
import { mayBeOpenApi } from '../files/sniff';
import { isLeftover } from '../files/staging';
import { bytesAt } from '../files/write';

/** What a build depends on. */
export interface Dependencies {
  /** The files that it has read, or looked for and not found. */
  readonly files: readonly string[];
  /** Its folders and globs, in which a new document may appear. */
  readonly scopes: readonly Scope[];
  /** Its own files, which never start a build. */
  readonly outputs: readonly string[];
}

export interface Watch {
  /** It must not throw. */
  readonly build: () => Promise<Dependencies>;
  /** Called once no change can be missed any more. */
  readonly onWaiting: () => void;
  readonly onError: (error: unknown) => void;
}

/** In milliseconds. A save or a checkout is many events, and one build follows once they pause for this long. */
const PAUSE = 60;
/** In milliseconds. The clock that stamps files lags behind that of a process. */
const CLOCK_LAG = 20;

const cannotWatch = (error: unknown): ConversionError =>
  new ConversionError(startOf(OPTIONS), {
    code: 'cannot-watch',
    cause: `changes may be missed: ${messageOf(error)}`,
    hint: "raise the system's limit on watched files, or set CHOKIDAR_USEPOLLING=1",
  });

function triggerOf({ files, scopes, outputs }: Dependencies): (file: string) => boolean {
  const [known, own] = [new Set(files.map(realFile)), new Set(outputs.map(realFile))];
  return (file) => {
    if (own.has(realFile(file)) || isLeftover(file)) return false;
    if (known.has(realFile(file))) return true;
    // A log or a report that is written into a watched folder must not start a build.
    const bytes = scopes.some((scope) => scope.takes(file)) ? bytesAt(file) : undefined;
    return bytes !== undefined && mayBeOpenApi(bytes);
  };
}

function foldersAbove(paths: readonly string[]): Set<string> {
  const folders = new Set<string>();
  for (const path of paths)
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  return folders;
}

/** Resolves once it listens. What has changed between `since` and then counts as a change too. */
async function listen(
  { files, scopes }: Dependencies,
  since: number,
  onChange: (file: string) => void,
  onError: (error: unknown) => void,
): Promise<FSWatcher> {
  const { watch } = await import('chokidar');
  const paths = new Set([
    ...files.flatMap((file) => [file, realFile(file)]),
    ...scopes.map(({ base }) => base),
  ]);
  const above = foldersAbove([...paths]);
  const isWanted = (folder: string): boolean =>
    paths.has(folder) || above.has(folder) || scopes.some((scope) => scope.enters(folder));
  const watcher = watch([...paths], {
    alwaysStat: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => stats?.isDirectory() === true && !isWanted(absolute(path)),
  });
  let isReady = false;
  watcher.on('error', onError).on('all', (_event, path, stats) => {
    const changed = stats?.ctimeMs ?? Date.now();
    if (isReady || (changed >= since - CLOCK_LAG && changed <= Date.now() + 1)) onChange(absolute(path));
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  isReady = true;
  return watcher;
}

/** The files that have changed, as the watchers report them. */
class Changes {
  private readonly files = new Set<string>();
  private wake: (() => void) | undefined;

  readonly add = (file: string): void => {
    this.files.add(file);
    this.wake?.();
  };

  /** Resolves after a change that matters, once no other has followed it for a moment. */
  async next(matters: (file: string) => boolean): Promise<void> {
    while (!this.take().some(matters)) await new Promise<void>((resolve) => (this.wake = resolve));
    do await sleep(PAUSE);
    while (this.take().some(matters));
  }

  private take(): string[] {
    const files = [...this.files];
    this.files.clear();
    return files;
  }
}

/** Builds, and builds again whenever something that the last build depends on changes. It never ends. */
export async function keepBuilding({ build, onWaiting, onError }: Watch): Promise<never> {
  const changes = new Changes();
  for (let watcher: FSWatcher | undefined; ;) {
    const started = Date.now();
    const dependencies = await build();
    // The old watcher listens until the new one does.
    const earlier = watcher;
    watcher = await listen(dependencies, started, changes.add, (error) => onError(cannotWatch(error)));
    await earlier?.close();
    onWaiting();
    // Changes are judged only now, when it is known which files the build has written itself.
    await changes.next(triggerOf(dependencies));
  }
}

import { dirname } from 'node:path';
import { absolute, isInside, slashed } from './paths';
import { statOf } from './read';
import type { WalkOptions } from './walk';

/** What one argument stands for, as a rule. So it can also be asked about a file that does not exist yet. */
export interface Scope {
  /** A `file` need not exist. */
  readonly kind: 'file' | 'folder' | 'glob';
  /** The file's folder, the folder itself, or the folder before the first wildcard. */
  readonly base: string;
  /** The files on the disk. */
  readonly list: () => string[];
  readonly takes: (file: string) => boolean;
  readonly enters: (folder: string) => boolean;
}

export interface ScopeOptions extends WalkOptions {
  /** Where a relative argument starts. By default in the working directory. */
  folder?: string | undefined;
}

/** `unwritten` are files that count as being there. The walker and the globs are loaded only for a folder or a glob. */
export async function scopeOf(
  argument: string,
  options: ScopeOptions,
  unwritten: readonly string[] = [],
): Promise<Scope> {
  const folder = options.folder ?? absolute();
  const path = absolute(folder, argument);
  const stats = statOf(path);
  const isFolder = stats?.isDirectory() ?? unwritten.some((file) => file !== path && isInside(path, file));
  const file: Scope = {
    kind: 'file',
    base: dirname(path),
    list: () => [path],
    takes: (other) => other === path,
    enters: () => false,
  };
  if (argument === '-' || (!isFolder && (stats || unwritten.includes(path)))) return file;

  const [{ reachFrom, walk }, { globAt, isGlob }] = await Promise.all([import('./walk'), import('./glob')]);
  if (!isFolder && !isGlob(slashed(argument))) return file;
  const glob = isFolder ? undefined : globAt(folder, slashed(argument));
  const base = glob?.base ?? path;
  const matches = glob?.matches ?? (() => true);
  const isReached = reachFrom(base, options, glob?.mayMatchUnder);
  return {
    kind: glob ? 'glob' : 'folder',
    base,
    list: () => (statOf(base)?.isDirectory() ? walk(base, options, glob?.mayMatchUnder).filter(matches) : []),
    takes: (other) => isReached(other, false) && matches(other),
    enters: (other) => isReached(other, true),
  };
}

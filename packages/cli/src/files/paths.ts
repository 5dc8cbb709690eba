import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** The name of the input `-`. */
export const STDIN = '<stdin>';

export const slashed = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** The form that files are named by throughout: absolute, with forward slashes, as core resolves references. */
export const absolute = (...parts: string[]): string => slashed(resolve(...parts));

/** The file that a path leads to, through any symbolic links. */
export function realFile(file: string): string {
  try {
    return absolute(realpathSync.native(file));
  } catch {
    return file;
  }
}

export const relativeTo = (folder: string, path: string): string => slashed(relative(folder, path));

export function isInside(folder: string, path: string): boolean {
  const way = relativeTo(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** The deepest folder that is or holds each of the paths. */
export const commonFolder = (paths: readonly string[]): string =>
  paths.reduce((common, path) => {
    let folder = common;
    while (!isInside(folder, path) && folder !== dirname(folder)) folder = dirname(folder);
    return folder;
  });

/** A name for messages: relative to the working directory, unless that is the longer way to say it. */
export function shown(file: string): string {
  if (!isAbsolute(file)) return file;
  const way = relativeTo(process.cwd(), file) || '.';
  return way.length < file.length ? way : file;
}

/** An order that is the same on every machine, unlike that of `localeCompare`. */
export const byFile = (a: { file: string }, b: { file: string }): number =>
  a.file < b.file ? -1 : Number(a.file > b.file);

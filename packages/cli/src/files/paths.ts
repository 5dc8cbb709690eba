import { realpathSync } from 'node:fs';
import hostPath, { type PlatformPath } from 'node:path';

/** The name of the input `-`. */
export const STDIN = '<stdin>';

/** The arithmetic of paths on one platform. None of it looks at the disk. */
export interface Paths {
  /** A path or glob as the user wrote it, with forward slashes. Off Windows, a backslash is no separator and stays. */
  readonly slashed: (written: string) => string;
  /** The start of a full path or glob, such as `/`, `C:/` or `//server/share/`. It is empty for a relative one. */
  readonly rootOf: (written: string) => string;
  /** The form that files are named by throughout: absolute, with forward slashes, as core resolves references. */
  readonly absolute: (...parts: string[]) => string;
  readonly relativeTo: (folder: string, path: string) => string;
  /** Whether a path is the folder, or lies under it. */
  readonly isInside: (folder: string, path: string) => boolean;
  /** The deepest folder that is or holds each of the paths. */
  readonly commonFolder: (paths: readonly string[]) => string;
}

export function pathsOn(platform: PlatformPath): Paths {
  const isWindows = platform.sep === '\\';
  const slashed = (written: string): string => (isWindows ? written.replaceAll('\\', '/') : written);
  const relativeTo = (folder: string, path: string): string => slashed(platform.relative(folder, path));

  function absolute(...parts: string[]): string {
    const path = slashed(platform.resolve(...parts));
    // A UNC path keeps its two backslashes, since core joins names by POSIX rules, which make one slash of two.
    return isWindows
      ? path.replace(/^\/\//, '\\\\').replace(/^[a-z]:/, (drive) => drive.toUpperCase())
      : path;
  }

  function isInside(folder: string, path: string): boolean {
    const way = relativeTo(folder, path);
    return way !== '..' && !way.startsWith('../') && !platform.isAbsolute(way);
  }

  function holderOf(folder: string, path: string): string {
    const above = platform.dirname(folder);
    return isInside(folder, path) || above === folder ? folder : holderOf(above, path);
  }

  return {
    slashed,
    rootOf: (written) => platform.parse(written).root,
    absolute,
    relativeTo,
    isInside,
    commonFolder: (paths) => paths.reduce(holderOf),
  };
}

/** The paths of the platform that the program runs on. */
export const HOST = pathsOn(hostPath);

export const { slashed, absolute, relativeTo, isInside, commonFolder } = HOST;

/** The file that a path leads to, through any symbolic links. For a missing one, those of its folders are followed. */
export function realFile(file: string): string {
  try {
    return absolute(realpathSync.native(file));
  } catch {
    const { dir, base } = hostPath.parse(file);
    return hostPath.isAbsolute(file) && base !== '' ? absolute(realFile(dir), base) : file;
  }
}

/** A name for messages: relative to the working directory, unless that is the longer way to say it. */
export function shown(file: string): string {
  if (!hostPath.isAbsolute(file)) return file;
  const way = relativeTo(process.cwd(), file) || '.';
  return way.length < file.length ? way : file;
}

/** An order that is the same on every machine, unlike that of `localeCompare`. */
export const byFile = (a: { file: string }, b: { file: string }): number =>
  a.file < b.file ? -1 : Number(a.file > b.file);

import { ConversionError, startOf } from '@oas-xform/core';
import { realFile } from '../../files/inputs';
import { absolute } from '../../files/paths';
import { statOf } from '../../files/read';
import { glob, walk, type WalkOptions } from '../../files/walk';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

function expand(pattern: string, options: WalkOptions): string[] {
  const path = absolute(pattern);
  const stats = statOf(path);
  const found = !stats ? glob(pattern, options)?.files : stats.isDirectory() ? walk(path, options) : [path];
  const files = found?.filter((file) => SOURCE.test(file)) ?? [];
  if (files.length > 0) return files;
  throw new ConversionError(startOf(pattern), {
    code: 'no-code',
    cause: 'this names no TypeScript or JavaScript file',
    hint: "give --code a file, a folder or a quoted glob, as in --code 'src/**/*.ts'",
  });
}

/** The source files that files, folders and globs stand for, each once, in the order of their names. */
export function sourcesOf(patterns: readonly string[], ignore: readonly string[]): string[] {
  const options = { ignore: [{ folder: absolute(), patterns: ignore }] };
  const files = patterns.flatMap((pattern) => expand(pattern, options));
  return [...new Map(files.map((file) => [realFile(file), file])).values()].sort();
}

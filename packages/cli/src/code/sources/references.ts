import { basename, dirname } from 'node:path';
import { ts, type ResolutionHostFactory } from 'ts-morph';
import { absolute, realFile } from '../../files/paths';
import { statOf } from '../../files/read';
import { withReferences, type Tsconfig } from './tsconfig';

/** The source of each file that the referenced projects build. */
const sourcesByOutput = (config: Tsconfig): Map<string, string> =>
  new Map(
    withReferences(config)
      .slice(1)
      .flatMap(({ parsed }) =>
        parsed.fileNames.flatMap((source) =>
          ts.getOutputFileNames(parsed, source, false).map((output) => [output, source] as const),
        ),
      ),
  );

/** A workspace package is a symbolic link, and what it builds may not be there yet. */
const realPlaceOf = (path: string): string =>
  statOf(path) || path === dirname(path)
    ? realFile(path)
    : absolute(realPlaceOf(dirname(path)), basename(path));

/** An import of what a referenced project builds leads to its source, where a constant can be read and changed. */
export function resolvingToSources(config: Tsconfig): ResolutionHostFactory {
  const sources = sourcesByOutput(config);
  const host: ts.ModuleResolutionHost = {
    fileExists: (file) =>
      ts.sys.fileExists(file) || (file.endsWith('.d.ts') && sources.has(realPlaceOf(file))),
    readFile: (file) => ts.sys.readFile(file),
    realpath: realPlaceOf,
  };
  return (_, optionsNow) => {
    const cache = ts.createModuleResolutionCache(absolute(), (name) => name, optionsNow());
    const resolve = (name: string, importer: string): ts.ResolvedModuleFull | undefined => {
      const { resolvedModule } = ts.resolveModuleName(name, importer, optionsNow(), host, cache);
      const source = resolvedModule && sources.get(realPlaceOf(resolvedModule.resolvedFileName));
      if (source === undefined) return resolvedModule;
      return { resolvedFileName: source, extension: source.slice(source.lastIndexOf('.')) };
    };
    return { resolveModuleNames: (names, importer) => names.map((name) => resolve(name, importer)) };
  };
}

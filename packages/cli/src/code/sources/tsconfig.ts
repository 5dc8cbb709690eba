import { dirname } from 'node:path';
import { ConversionError, startOf } from '@oas-xform/core';
import { ts } from 'ts-morph';
import { absolute } from '../../files/paths';
import { statOf } from '../../files/read';

export interface Tsconfig {
  readonly parsed: ts.ParsedCommandLine;
  readonly files: ReadonlySet<string>;
  readonly references: Tsconfig[];
}

/** A configuration and all that it refers to, each once. */
export function withReferences(config: Tsconfig): Tsconfig[] {
  const found = new Set([config]);
  for (const { references } of found) for (const other of references) found.add(other);
  return [...found];
}

function parse(file: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile) as {
    config?: unknown;
    error?: ts.Diagnostic;
  };
  if (!error) return ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file);
  throw new ConversionError(startOf(file), {
    code: 'invalid-tsconfig',
    cause: `the TypeScript configuration cannot be read: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    hint: 'correct it; it says how the imports of the code resolve',
  });
}

const isFile = (path: string): boolean => statOf(path)?.isFile() === true;

function nearestFrom(folder: string): string | undefined {
  const here = ['tsconfig.json', 'jsconfig.json'].map((name) => absolute(folder, name)).find(isFile);
  return here ?? (folder === dirname(folder) ? undefined : nearestFrom(dirname(folder)));
}

export class Tsconfigs {
  private readonly known = new Map<string, Tsconfig>();

  /** As an editor has it: the nearest one, unless only a project that it refers to includes the file. */
  of(file: string): Tsconfig | undefined {
    const path = nearestFrom(dirname(file));
    if (path === undefined) return undefined;
    const nearest = this.at(path);
    return withReferences(nearest).find(({ files }) => files.has(file)) ?? nearest;
  }

  private at(file: string): Tsconfig {
    const known = this.known.get(file);
    if (known) return known;
    const parsed = parse(file);
    const config: Tsconfig = { parsed, files: new Set(parsed.fileNames), references: [] };
    // Known before its references are read, which may lead back to it.
    this.known.set(file, config);
    const referred = (parsed.projectReferences ?? []).map((each) => ts.resolveProjectReferencePath(each));
    config.references.push(...referred.filter(isFile).map((other) => this.at(other)));
    return config;
  }
}

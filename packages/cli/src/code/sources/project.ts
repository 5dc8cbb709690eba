import { ConversionError } from '@oas-xform/core';
import { Project, ts, type SourceFile } from 'ts-morph';
import type { Source } from './read';
import { resolvingToSources } from './references';
import { Tsconfigs, type Tsconfig } from './tsconfig';

/** All that `--code` names: the files that were parsed, and the others. */
export interface Codebase {
  readonly scripts: readonly SourceFile[];
  readonly others: readonly { readonly file: string; readonly text: string }[];
}

/** Without `strict` a type does not say that a value may be missing. Global types decide nothing, and are slow. */
const OPTIONS = { strict: true, strictNullChecks: true, allowJs: true, types: [] };

function projectFor(config: Tsconfig | undefined): Project {
  if (config === undefined) {
    const { ScriptTarget, ModuleKind, ModuleResolutionKind } = ts;
    const modern = {
      target: ScriptTarget.ES2022,
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
    };
    return new Project({ compilerOptions: { ...modern, ...OPTIONS } });
  }
  const compilerOptions = { ...config.parsed.options, ...OPTIONS };
  if (config.references.length === 0) return new Project({ compilerOptions });
  return new Project({ compilerOptions, resolutionHost: resolvingToSources(config) });
}

/** Parses each file under the tsconfig.json that it belongs to, so that what it imports is known. */
function openSources(sources: readonly Source[]): SourceFile[] {
  const configs = new Tsconfigs();
  const projects = new Map<Tsconfig | undefined, Project>();
  return sources.map(({ file, text }) => {
    const config = configs.of(file);
    const project = projects.get(config) ?? projectFor(config);
    projects.set(config, project);
    return project.createSourceFile(file, text, { overwrite: true });
  });
}

/** A file with any of these has calls or types to migrate. */
const USES_AN_API =
  /\b(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|request|paths|operations|components|openapi-fetch)\b/;

/** In a file that does not parse, there is no telling which calls were missed. One with no sign of any is let be. */
function parses(file: SourceFile): boolean {
  const [fault] = file.getProject().getProgram().getSyntacticDiagnostics(file);
  if (!fault || !USES_AN_API.test(file.getFullText())) return !fault;
  throw new ConversionError(
    { file: file.getFilePath(), ...file.getLineAndColumnAtPos(fault.getStart()) },
    {
      code: 'invalid-syntax',
      cause: ts.flattenDiagnosticMessageText(fault.compilerObject.messageText, ' '),
      hint: 'correct it, or leave the file out with --ignore; nothing was written',
    },
  );
}

export function codebaseOf(sources: readonly Source[]): Codebase {
  const scripts = openSources(sources.filter(({ isScript }) => isScript)).filter(parses);
  const parsed = new Set<string>(scripts.map((file) => file.getFilePath()));
  return { scripts, others: sources.filter(({ file }) => !parsed.has(file)) };
}

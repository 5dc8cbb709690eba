import { dirname } from 'node:path';
import { ConversionError, startOf } from '@oas-xform/core';
import { Project, ts, type SourceFile } from 'ts-morph';
import { messageOf } from '../../failure';
import { statOf } from '../../files/read';

/** Without `strict` a type does not say that a value may be missing. Global types decide nothing, and are slow. */
const OPTIONS = { strict: true, strictNullChecks: true, allowJs: true, types: [] };

function projectFor(tsConfigFilePath: string | undefined): Project {
  if (tsConfigFilePath === undefined) {
    const { ScriptTarget, ModuleKind, ModuleResolutionKind } = ts;
    const modern = {
      target: ScriptTarget.ES2022,
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
    };
    return new Project({ compilerOptions: { ...modern, ...OPTIONS } });
  }
  try {
    return new Project({ tsConfigFilePath, skipAddingFilesFromTsConfig: true, compilerOptions: OPTIONS });
  } catch (error) {
    throw new ConversionError(startOf(tsConfigFilePath), {
      code: 'invalid-tsconfig',
      cause: `the TypeScript configuration cannot be read: ${messageOf(error)}`,
      hint: 'correct it; it says how the imports of the code resolve',
    });
  }
}

/** Parses each file under its nearest tsconfig.json, so that the types of what it imports are known. */
export function openSources(sources: readonly { file: string; text: string }[]): SourceFile[] {
  const projects = new Map<string | undefined, Project>();
  return sources.map(({ file, text }) => {
    const config = ts.findConfigFile(dirname(file), (name) => statOf(name)?.isFile() === true);
    const project = projects.get(config) ?? projectFor(config);
    projects.set(config, project);
    return project.createSourceFile(file, text, { overwrite: true });
  });
}

/** In a file that does not parse, there is no telling which calls were missed. */
export function checkSyntax(file: SourceFile): void {
  const [fault] = file.getProject().getProgram().getSyntacticDiagnostics(file);
  if (!fault) return;
  throw new ConversionError(
    { file: file.getFilePath(), ...file.getLineAndColumnAtPos(fault.getStart()) },
    {
      code: 'invalid-syntax',
      cause: ts.flattenDiagnosticMessageText(fault.compilerObject.messageText, ' '),
      hint: 'correct it, or leave the file out with --ignore; nothing was written',
    },
  );
}

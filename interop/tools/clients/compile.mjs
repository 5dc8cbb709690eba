import { basename, resolve, sep } from 'node:path';
import ts from 'typescript';

const STRICT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
};

function describe({ file, start, messageText }) {
  const { line } = file.getLineAndCharacterOfPosition(start);
  return `${basename(file.fileName)}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
}

/**
 * Checks files under strict `tsc`, in one program, so that the libraries are read once.
 *
 * @returns {(folder: string) => void} Throws the first error in a folder.
 */
export function compile(files, options = {}) {
  const program = ts.createProgram(files, { ...STRICT, ...options });
  return (folder) => {
    const [fault] = program
      .getSourceFiles()
      .filter(({ fileName }) => resolve(fileName).startsWith(folder + sep))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
    if (fault) throw new Error(describe(fault));
  };
}

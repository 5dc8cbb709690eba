import { SyntaxKind, type SourceFile } from 'ts-morph';
import { LIBRARY } from '../sites/client';
import { applyEdits, cut, insert, type Edit } from '../edits/edit';
import { gapBefore, newlineIn, stringFor } from '../edits/layout';
import { FACTORY } from './serializer';

/** Keeps the import of `createQuerySerializer` in step with the edits that add and remove its uses. */
export function importEdits(file: SourceFile, edits: readonly Edit[]): Edit[] {
  const text = file.getFullText();
  const [before = 0, after = 0] = [text, applyEdits(text, edits)].map(
    (each) => each.split(FACTORY).length - 1,
  );
  if (after === before) return [];
  const imports = file.getImportDeclarations();
  const ours = imports.filter((each) => each.getModuleSpecifierValue() === LIBRARY && !each.isTypeOnly());
  const specifier = ours.flatMap((each) => each.getNamedImports()).find((each) => each.getText() === FACTORY);

  if (specifier) {
    if (after > 1) return [];
    const declaration = specifier.getImportDeclaration();
    const all = declaration.getNamedImports();
    const [previous, next] = [all[all.indexOf(specifier) - 1], all[all.indexOf(specifier) + 1]];
    if (previous) return [cut(previous.getEnd(), specifier.getEnd())];
    if (next) return [cut(specifier.getStart(), next.getStart())];
    const byDefault = declaration.getDefaultImport();
    if (byDefault) return [cut(byDefault.getEnd(), specifier.getParent().getEnd())];
    const rest = /^[ \t]*\r?\n/.exec(text.slice(declaration.getEnd()))?.[0] ?? '';
    return [cut(declaration.getStart(), declaration.getEnd() + rest.length)];
  }
  const required = new RegExp(String.raw`const \{ ${FACTORY} \} = require\(.${LIBRARY}.\);?\r?\n`).exec(text);
  if (required) return after > 1 ? [] : [cut(required.index, required.index + required[0].length)];
  if (after < before) return [];

  const last = ours.flatMap((each) => each.getNamedImports()).at(-1);
  if (last) return [insert(last.getEnd(), `,${gapBefore(last)}${FACTORY}`)];
  const byDefault = ours.find((each) => !each.getImportClause()?.getNamedBindings())?.getDefaultImport();
  if (byDefault) return [insert(byDefault.getEnd(), `, { ${FACTORY} }`)];
  // Directives such as 'use client' have to stay first.
  const first =
    imports[0] ??
    file.getStatements().find((each) => each.getFirstChild()?.getKind() !== SyntaxKind.StringLiteral);
  const semicolon = imports[0]?.getText().endsWith(';') === false ? '' : ';';
  const isCommonJs = /\.c?jsx?$/.test(file.getFilePath()) && !/^(?:import|export)\b/m.test(text);
  const library = stringFor(LIBRARY, file);
  const statement = isCommonJs
    ? `const { ${FACTORY} } = require(${library})`
    : `import { ${FACTORY} } from ${library}`;
  const line = statement + semicolon + newlineIn(file);
  return [insert(first?.getStart(imports.length === 0) ?? 0, line)];
}

import { Node, type Project } from 'ts-morph';

/** A module without its imports, and with only the exports named, to stand in one file with others. */
export function inline(project: Project, source: string, exported: readonly string[]): string {
  const file = project.createSourceFile('module.ts', source, { overwrite: true });
  const cuts = file.getStatements().flatMap((statement) => {
    if (Node.isImportDeclaration(statement))
      return { start: statement.getStart(), length: statement.getWidth() };
    const keyword = Node.isExportable(statement) ? statement.getExportKeyword() : undefined;
    if (!keyword || (Node.hasName(statement) && exported.includes(statement.getName()))) return [];
    return { start: keyword.getStart(), length: 'export '.length };
  });
  file.applyTextChanges(cuts.map((span) => ({ span, newText: '' })));
  return file.getFullText().trim();
}

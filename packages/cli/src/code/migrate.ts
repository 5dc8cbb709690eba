import type { Diagnostic, Message } from '@oas-xform/core';
import type { Node, SourceFile } from 'ts-morph';
import { reviseCall } from './calls/call';
import { callSitesIn } from './sites/call-site';
import type { Clients } from './sites/client';
import { applyEdits, collide, type Edit } from './edits/edit';
import { importEdits } from './calls/factory-import';
import type { Migration } from './migration/migration';
import { Undecided, type Revision } from './edits/revision';
import { reviseType } from './types/type';
import { typeSitesIn } from './sites/type-site';

/** The new text of a file, and what in it needs a person. */
export function migrateFile(
  file: SourceFile,
  migrations: readonly Migration[],
  clients: Clients,
): { text: string; diagnostics: Diagnostic[] } {
  const edits: Edit[] = [];
  const diagnostics: Diagnostic[] = [];

  function attempt(node: Node, code: string, revise: () => Revision | undefined): void {
    const warn = (message: Message): void => {
      const position = file.getLineAndColumnAtPos(node.getStart());
      diagnostics.push({ severity: 'warning', ...message, file: file.getFilePath(), ...position });
    };
    try {
      const revision = revise();
      if (revision?.edits.some((edit) => edits.some((earlier) => collide(edit, earlier))))
        throw new Undecided('this lies in code that another change moves', 'migrate it by hand');
      edits.push(...(revision?.edits ?? []));
      revision?.warnings.forEach(warn);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      warn({ code, cause: error.message, hint: error.hint });
    }
  }

  for (const site of callSitesIn(file))
    attempt(site.key, 'undecided-call', () => reviseCall(site, migrations, clients));
  for (const site of typeSitesIn(file))
    attempt(site.steps[0].access, 'undecided-type', () => reviseType(site, migrations));
  return {
    text: applyEdits(file.getFullText(), [...edits, ...importEdits(file, edits)]),
    diagnostics: diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
  };
}

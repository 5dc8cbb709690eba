import type { Diagnostic } from '@oas-xform/core';
import type { SourceFile } from 'ts-morph';
import { importEdits } from './calls/factory-import';
import { migrateCalls } from './calls/migrate-calls';
import { FileChanges } from './edits/changes';
import { applyEdits } from './edits/edit';
import { orUndecided, Undecided } from './edits/revision';
import { Leftovers } from './leftovers/list';
import type { Migration } from './migration/migration';
import { typeSitesIn } from './sites/type-site';
import type { Codebase } from './sources/project';
import { reviseType } from './types/type';

/** The new text of a file, and what in it needs a person. */
export interface Migrated {
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

function migrateTypes(changes: FileChanges, migrations: readonly Migration[]): void {
  for (const site of typeSitesIn(changes.file)) {
    const { access } = site.steps[0];
    const outcome = orUndecided(() => {
      const revision = reviseType(site, migrations);
      changes.checkRoomFor(revision.edits);
      return revision;
    });
    if (outcome instanceof Undecided) changes.leave(access, 'undecided-type', outcome);
    else changes.add(access, outcome);
  }
}

function finish(changes: FileChanges, leftovers: Leftovers): Migrated {
  const { file, edits, diagnostics } = changes;
  return {
    text: applyEdits(file.getFullText(), [...edits, ...importEdits(file, edits)]),
    diagnostics: [...diagnostics, ...leftovers.inScript(changes)].sort(
      (a, b) => a.line - b.line || a.column - b.column,
    ),
  };
}

/** Migrates the calls, then the types, and lists what is left. Gives each file's result by its name. */
export function migrateCode(codebase: Codebase, migrations: readonly Migration[]): Map<string, Migrated> {
  const changesOf = (file: SourceFile): [string, FileChanges] => [file.getFilePath(), new FileChanges(file)];
  const changes = new Map(codebase.scripts.map(changesOf));
  migrateCalls(codebase, migrations, (node) => changes.get(node.getSourceFile().getFilePath()));
  for (const each of changes.values()) migrateTypes(each, migrations);

  const leftovers = new Leftovers(migrations);
  const results = new Map([...changes].map(([file, each]) => [file, finish(each, leftovers)]));
  for (const { file, text } of codebase.others)
    results.set(file, { text, diagnostics: leftovers.inText(file, text) });
  return results;
}

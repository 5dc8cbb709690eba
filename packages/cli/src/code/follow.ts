import { ConversionError, Specification, type Diagnostic, type Loader } from '@oas-xform/core';
import { convert } from '@oas-xform/transforms';
import { fileReport, type FileChange } from '../batch/report';
import type { Outcome } from '../batch/outcome';
import type { Settings } from '../config/settings';
import { realFile, STDIN } from '../files/paths';
import { loaderOf } from '../files/read';
import { migrateCode, type Migrated } from './migrate';
import { Migration } from './migration/migration';
import { codebaseOf } from './sources/project';
import { readSources, type Source } from './sources/read';

function migrationsOf(changes: readonly FileChange[], settings: Settings): Migration[] {
  const fromDisk = loaderOf();
  const converted = new Map(changes.map(({ file, after }) => [file, after]));
  const load = (file: string): string | undefined =>
    converted.has(file) ? converted.get(file) : fromDisk(file);
  return changes.flatMap(({ file, before, after }) => {
    if (before === undefined || after === undefined) return [];
    const open = (text: string, loader: Loader): Specification =>
      Specification.open(text, file, file === STDIN ? undefined : loader);
    const { pick, encodings } = settings.optionsFor(file);
    try {
      const picked =
        pick === undefined ? undefined : convert(before, { pick, encodings, file, load: fromDisk });
      return new Migration(open(before, fromDisk), open(after, load), picked && open(picked.text, fromDisk));
    } catch (error) {
      // A file that a document refers to is read with that document.
      if (error instanceof ConversionError && error.diagnostic.code === 'not-openapi') return [];
      throw error;
    }
  });
}

function refuseWarnings(diagnostics: readonly Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'warning');
  if (!first) return;
  const more = others.length > 0 ? `, and the code has ${others.length} more to see with --check` : '';
  const hint = `${first.hint}; under --strict nothing was written${more}`;
  throw new ConversionError(first, { code: first.code, cause: first.cause, hint });
}

function outcomeOf({ file, mark, text, bytesOf }: Source, migrated: Migrated): Outcome[] {
  const changed = migrated.text !== text;
  if (!changed && migrated.diagnostics.length === 0) return [];
  return [
    {
      report: fileReport(file, changed ? 'changed' : 'unchanged', migrated.diagnostics),
      referenced: [],
      changes: changed ? [{ file, before: mark + text, after: mark + migrated.text }] : [],
      pending: changed ? [{ file, target: file, changed, content: bytesOf(migrated.text) }] : [],
    },
  ];
}

/**
 * The changes to source files that follow from those to documents. Any error ends the whole run: once a document
 * is written without its code, a second run would find nothing to follow.
 */
export function followInCode(
  files: readonly string[],
  changes: readonly FileChange[],
  settings: Settings,
  strict: boolean,
): Outcome[] {
  const migrations = migrationsOf(changes, settings);
  if (migrations.length === 0) return [];
  const documents = new Set(changes.map(({ file }) => realFile(file)));
  const sources = readSources(files.filter((file) => !documents.has(realFile(file))));
  const results = migrateCode(codebaseOf(sources), migrations);
  const outcomes = sources.flatMap((source) => {
    const migrated = results.get(source.file);
    return migrated ? outcomeOf(source, migrated) : [];
  });
  if (strict) refuseWarnings(outcomes.flatMap(({ report }) => report.diagnostics));
  return outcomes;
}

import { ConversionError, Specification, type Diagnostic } from '@oas-xform/core';
import { fileReport, type FileChange } from '../batch/report';
import type { Outcome } from '../batch/task';
import { charsetOf, decode, encode } from '../files/charset';
import { STDIN } from '../files/paths';
import { loaderOf, readBytes } from '../files/read';
import { Clients } from './sites/client';
import { Migration } from './migration/migration';
import { checkSyntax, openSources } from './sources/project';
import { migrateFile } from './migrate';

/** A file without any of these has no call, no type and no client, and need not be parsed. */
const RELEVANT =
  /\b(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|request|paths|operations|components|openapi-fetch)\b/;

const MARK = '\ufeff';

function migrationsOf(changes: readonly FileChange[]): Migration[] {
  const fromDisk = loaderOf();
  const converted = new Map(changes.map(({ file, after }) => [file, after]));
  const load = (file: string): string | undefined => converted.get(file) ?? fromDisk(file);
  return changes.flatMap(({ file, before, after }) => {
    try {
      return new Migration(
        Specification.open(before, file, file === STDIN ? undefined : fromDisk),
        Specification.open(after, file, file === STDIN ? undefined : load),
      );
    } catch (error) {
      // A file that a document refers to is read with that document.
      if (error instanceof ConversionError && error.diagnostic.code === 'not-openapi') return [];
      throw error;
    }
  });
}

function refuseWarnings([first, ...others]: readonly Diagnostic[]): void {
  if (!first) return;
  const more = others.length > 0 ? `, and the code has ${others.length} more to see with --check` : '';
  const hint = `${first.hint}; under --strict nothing was written${more}`;
  throw new ConversionError(first, { code: first.code, cause: first.cause, hint });
}

/**
 * The changes to source files that follow from those to documents. Any error ends the whole run: once a document
 * is written without its code, a second run would find nothing to follow.
 */
export function followInCode(
  files: readonly string[],
  changes: readonly FileChange[],
  strict: boolean,
): Outcome[] {
  const migrations = migrationsOf(changes);
  if (migrations.length === 0) return [];
  const sources = files.flatMap((file) => {
    const bytes = readBytes(file);
    const before = decode(file, bytes);
    const mark = before.startsWith(MARK) ? MARK : '';
    const text = before.slice(mark.length);
    return /\.[cm]?[jt]sx?$/.test(file) && RELEVANT.test(text)
      ? { file, before, mark, text, charset: charsetOf(bytes) }
      : [];
  });
  const parsed = openSources(sources);
  const clients = new Clients(parsed);

  const outcomes = sources.flatMap(({ file, before, mark, charset }, index): Outcome[] => {
    const source = parsed[index];
    if (!source) return [];
    checkSyntax(source);
    const { text, diagnostics } = migrateFile(source, migrations, clients);
    const after = mark + text;
    const changed = after !== before;
    if (!changed && diagnostics.length === 0) return [];
    return [
      {
        report: fileReport(file, changed ? 'changed' : 'unchanged', diagnostics),
        referenced: [],
        changes: changed ? [{ file, before, after }] : [],
        pending: changed ? [{ file, target: file, changed, content: encode(after, charset) }] : [],
      },
    ];
  });
  if (strict) refuseWarnings(outcomes.flatMap(({ report }) => report.diagnostics));
  return outcomes;
}

import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { statOf } from './read';
import { attempt, isSystemError } from './system-error';

/** New content, complete in a temporary file beside the file that it is to replace. */
export interface Staged {
  readonly file: string;
  readonly temporary: string;
}

/** In a journal: the file's path from there, the temporary's name, and when each was last modified. */
type JournalEntry = [file: string, temporary: string, fileTime: number, temporaryTime: number];

const LEFTOVER = /^\.oas-xform-(\d+)-\w+\.(?:tmp|journal)$/;

export const temporaryBeside = (file: string, extension: 'tmp' | 'journal' = 'tmp'): string =>
  join(dirname(file), `.oas-xform-${process.pid}-${Math.random().toString(36).slice(2)}.${extension}`);

const modified = (file: string): number => statOf(file)?.mtimeMs ?? 0;

function renameAll(staged: readonly Staged[]): void {
  for (const { temporary, file } of staged) attempt('write', file, () => renameSync(temporary, file));
}

/**
 * Renames the files into place. Several cannot be renamed at once, and half a specification cannot be
 * converted again, so a journal beside the last lets the next run finish what a killed one began.
 */
export function replaceAll(staged: readonly Staged[]): void {
  const last = staged.at(-1);
  if (!last || staged.length === 1) return renameAll(staged);
  const journal = temporaryBeside(last.file, 'journal');
  const entries = staged.map(({ file, temporary }): JournalEntry => [
    relative(dirname(journal), file),
    basename(temporary),
    modified(file),
    modified(temporary),
  ]);
  try {
    attempt('write', last.file, () => writeFileSync(journal, JSON.stringify(entries)));
    renameAll(staged);
  } finally {
    rmSync(journal, { force: true });
  }
}

/** The renames that a journal still owes. None if it is incomplete, or if anyone has touched a file since. */
function owedBy(journal: string): Staged[] {
  try {
    const owed: Staged[] = [];
    for (const [path, name, fileTime, temporaryTime] of JSON.parse(
      readFileSync(journal, 'utf8'),
    ) as JournalEntry[]) {
      const file = join(dirname(journal), path);
      const temporary = join(dirname(file), name);
      if (!LEFTOVER.test(name) || modified(file) !== (statOf(temporary) ? fileTime : temporaryTime))
        return [];
      if (statOf(temporary)) owed.push({ file, temporary });
    }
    return owed;
  } catch {
    return [];
  }
}

function isAbandoned(file: string): boolean {
  const pid = Number(LEFTOVER.exec(basename(file))?.[1] ?? 0);
  // In a container, every run may get the same process id.
  if (pid === process.pid) return modified(file) < performance.timeOrigin;
  try {
    return pid > 0 && !process.kill(pid, 0);
  } catch (error) {
    return isSystemError(error) && error.code === 'ESRCH';
  }
}

function leftoversIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .map((name) => join(folder, name))
      .filter(isAbandoned);
  } catch {
    // A missing folder has none, and a closed one is reported when it is written to.
    return [];
  }
}

/** Finishes, or clears away, what a killed run left beside these files. */
export function recover(files: readonly string[]): void {
  const leftovers = [...new Set(files.map((file) => dirname(file)))].flatMap(leftoversIn);
  for (const file of leftovers) if (file.endsWith('.journal')) renameAll(owedBy(file));
  for (const file of leftovers) attempt('write', file, () => rmSync(file, { force: true }));
}

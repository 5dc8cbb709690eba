import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { statOf } from './read';
import { HOST_SYSTEM, whenFree, type System } from './renaming';
import { attempt, isSystemError } from './system-error';

/** A change to a file that is ready to be made. */
export interface Staged {
  readonly file: string;
  /** A file beside it with the whole of its new content. Undefined if the file is to be removed. */
  readonly temporary: string | undefined;
}

/** The file's path from the journal, the temporary's name (empty for a removal), and when each was last modified. */
type JournalEntry = [file: string, temporary: string, fileTime: number, temporaryTime: number];

const LEFTOVER = /^\.oas-xform-(\d+)-\w+\.(?:tmp|journal)$/;

/** Whether a file is a temporary one or a journal, of this run or another. */
export const isLeftover = (file: string): boolean => LEFTOVER.test(basename(file));

export const temporaryBeside = (file: string, extension: 'tmp' | 'journal' = 'tmp'): string =>
  join(dirname(file), `.oas-xform-${process.pid}-${Math.random().toString(36).slice(2)}.${extension}`);

const modified = (file: string | undefined): number => (file ? (statOf(file)?.mtimeMs ?? 0) : 0);

export function putInPlace({ file, temporary }: Staged, system: System): void {
  attempt('write', file, () =>
    whenFree(system, () => (temporary === undefined ? system.remove(file) : system.rename(temporary, file))),
  );
}

export function discard(staged: readonly Staged[]): void {
  for (const { temporary } of staged) if (temporary !== undefined && statOf(temporary)) rmSync(temporary);
}

/** The journals that this process has written and not closed. A later build in the same process finishes them. */
const unclosed = new Set<string>();

/**
 * Several files cannot be renamed at once, and half a specification cannot be converted again. So a journal beside
 * the root lets the next run finish what this one began. The function that is returned removes the journal.
 */
export function openJournal(staged: readonly Staged[], root: string): () => void {
  const journal = temporaryBeside(root, 'journal');
  const entries = staged.map(({ file, temporary }): JournalEntry => [
    relative(dirname(journal), file),
    basename(temporary ?? ''),
    modified(file),
    modified(temporary),
  ]);
  unclosed.add(journal);
  attempt('write', root, () => writeFileSync(journal, JSON.stringify(entries)));
  return () => {
    unclosed.delete(journal);
    rmSync(journal, { force: true });
  };
}

/** The changes that a journal still owes. None if it is incomplete, or if anyone has touched a file since. */
function owedBy(journal: string): Staged[] {
  try {
    const entries = JSON.parse(readFileSync(journal, 'utf8')) as JournalEntry[];
    const owed: Staged[] = [];
    for (const [path, name, fileTime, temporaryTime] of entries) {
      if (name !== '' && !LEFTOVER.test(name)) return [];
      const file = join(dirname(journal), path);
      const temporary = name === '' ? undefined : join(dirname(file), name);
      const isOwed = statOf(temporary ?? file) !== undefined;
      if (modified(file) !== (isOwed ? fileTime : temporaryTime)) return [];
      if (isOwed) owed.push({ file, temporary });
    }
    return owed;
  } catch {
    return [];
  }
}

function isAbandoned(file: string): boolean {
  const pid = Number(LEFTOVER.exec(basename(file))?.[1] ?? 0);
  // In a container, every run may get the same process id.
  if (pid === process.pid) return unclosed.has(file) || modified(file) < performance.timeOrigin;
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

/** Finishes, or clears away, what an earlier run left beside these files. */
export function recover(files: readonly string[]): void {
  const leftovers = [...new Set(files.map((file) => dirname(file)))].flatMap(leftoversIn);
  for (const journal of leftovers.filter((file) => file.endsWith('.journal')))
    for (const change of owedBy(journal)) putInPlace(change, HOST_SYSTEM);
  for (const file of leftovers) attempt('write', file, () => rmSync(file, { force: true }));
}

import { startOf, type Diagnostic } from '@oas-xform/core';
import { formatPatch, FILE_HEADERS_ONLY, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { FileChange } from '../batch/report';
import { OPTIONS } from '../failure';
import { charsetOf } from '../files/charset';
import { absolute, commonFolder, realFile, relativeTo } from '../files/paths';
import { readBytes, statOf } from '../files/read';

/** The old name of a new file, and the new name of one that is removed. */
const NO_FILE = '/dev/null';
const CONTEXT = 3;
/** The search for the shortest diff is quadratic in the lines that differ. Past this many, it is given up. */
const MOST_EDITS = 4000;

const marked = (mark: string, lines: readonly string[]): string[] =>
  lines.flatMap((line) =>
    line.endsWith('\n') ? mark + line.slice(0, -1) : [mark + line, '\\ No newline at end of file'],
  );

const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n)/));

/** One hunk from the first line that differs to the last. */
function coarseHunk(before: string, after: string): StructuredPatchHunk {
  const [old, now] = [linesOf(before), linesOf(after)];
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const above = old.slice(Math.max(0, head - CONTEXT), head);
  const below = old.slice(old.length - tail, old.length - tail + CONTEXT);
  const [removed, added] = [old.slice(head, old.length - tail), now.slice(head, now.length - tail)];
  const start = head - above.length + 1;
  return {
    oldStart: start,
    newStart: start,
    oldLines: above.length + removed.length + below.length,
    newLines: above.length + added.length + below.length,
    lines: [...marked(' ', above), ...marked('-', removed), ...marked('+', added), ...marked(' ', below)],
  };
}

/** A unified diff that `git apply` and `patch -p1` take in `folder`. */
export function diffOf({ file, before, after }: FileChange, folder = absolute()): string {
  const name = relativeTo(folder, file);
  const oldFileName = before === undefined ? NO_FILE : `a/${name}`;
  const newFileName = after === undefined ? NO_FILE : `b/${name}`;
  const [old, now] = [before ?? '', after ?? ''];
  const options = { context: CONTEXT, maxEditLength: MOST_EDITS };
  const shortest =
    old && now && structuredPatch(oldFileName, newFileName, old, now, undefined, undefined, options);
  const hunks = shortest ? shortest.hunks : [coarseHunk(old, now)];
  const patch = { oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks };
  const text = formatPatch(patch, FILE_HEADERS_ONLY);
  // `patch` ends a name at the first space, unless a tab follows the name.
  return name.includes(' ') ? text.replace(/^(.*)\n(.*)\n/, '$1\t\n$2\t\n') : text;
}

const noteAt = (file: string, cause: string, hint: string): Diagnostic => ({
  severity: 'info',
  code: 'apply-diff',
  cause,
  hint,
  ...startOf(file),
});

const isUtf16 = (file: string): boolean =>
  statOf(file)?.isFile() === true && charsetOf(readBytes(file)) !== 'utf8';

/**
 * The diffs of a run, and what it takes to apply them. Neither tool follows a symbolic link or `..`, so the names
 * are those of the real files, from a folder that holds them all.
 */
export function patchOf(changes: readonly FileChange[]): { diffs: string[]; notes: Diagnostic[] } {
  const here = realFile(absolute());
  const real = changes.map((change) => ({ ...change, file: realFile(absolute(change.file)) }));
  const folder = commonFolder([here, ...real.map(({ file }) => file)]);
  const notes = changes
    .filter(({ file }) => isUtf16(file))
    .map(({ file }) => noteAt(file, 'the file is UTF-16, so no tool will apply its diff', 'use --write'));
  if (folder !== here) {
    const cause = `a file lies outside the working directory, so the diff has its names from ${folder}`;
    notes.push(noteAt(OPTIONS, cause, 'run git apply or patch -p1 in that folder'));
  }
  return { diffs: real.map((change) => diffOf(change, folder)), notes };
}

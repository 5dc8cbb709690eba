import { formatPatch, FILE_HEADERS_ONLY, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { FileChange } from '../batch/report';
import { relativeTo } from '../files/paths';

const CONTEXT = 3;
/** The search for the shortest diff is quadratic in the lines that differ. Past this many, it is given up. */
const MOST_EDITS = 4000;

const marked = (mark: string, lines: readonly string[]): string[] =>
  lines.flatMap((line) =>
    line.endsWith('\n') ? mark + line.slice(0, -1) : [mark + line, '\\ No newline at end of file'],
  );

/** One hunk from the first line that differs to the last. */
function coarseHunk({ before, after }: FileChange): StructuredPatchHunk {
  const [old, now] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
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

/** A unified diff that `git apply` and `patch -p1` take in the working directory. */
export function diffOf(change: FileChange): string {
  const name = relativeTo(process.cwd(), change.file);
  const [oldFileName, newFileName] = [`a/${name}`, `b/${name}`];
  const patch = structuredPatch(oldFileName, newFileName, change.before, change.after, undefined, undefined, {
    context: CONTEXT,
    maxEditLength: MOST_EDITS,
  }) ?? { oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks: [coarseHunk(change)] };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}

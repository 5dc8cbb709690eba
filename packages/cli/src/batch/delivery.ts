import { decode } from '../files/charset';
import type { Sources } from '../files/sources';
import { bytesAt, freshnessOf, writeFiles, type Write } from '../files/write';
import { spoiled, type Outcome, type Output } from './outcome';
import type { FileChange, OutputReport } from './report';

/** What to do with the files that a run has made for a destination. */
export interface Delivery {
  /** Whether to compare them with what is there, and write nothing. */
  readonly dryRun: boolean;
  /** Whether the outcome is to hold the old and new text of what differs. */
  readonly keepsChanges: boolean;
}

const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, length);

/** The bytes that the target is to have. Undefined if it is to be removed. */
export const bytesFor = ({ file, content, removes }: Output, sources: Sources): Buffer | undefined =>
  removes ? undefined : content ? asBuffer(content) : sources.bytesOf(file);

const writesOf = (outputs: readonly Output[], sources: Sources): Write[] =>
  outputs.map((output) => ({ target: output.target, content: bytesFor(output, sources) }));

/** Writes all of the files, or throws and writes none. */
export const commit = (outputs: readonly Output[], sources: Sources): void =>
  writeFiles(writesOf(outputs, sources));

/** A destination may hold anything, and is still shown in a diff. */
function textOf(file: string, content: Uint8Array | undefined): string | undefined {
  const bytes = content && asBuffer(content);
  try {
    return bytes && decode(file, bytes);
  } catch {
    return bytes?.toString();
  }
}

const changeOf = ({ target, content }: Write): FileChange => ({
  file: target,
  before: textOf(target, bytesAt(target)),
  after: textOf(target, content),
});

/** Brings what is pending to its destination, and notes in the report what became of each file. It never throws. */
export function deliver(outcome: Outcome, { dryRun, keepsChanges }: Delivery, sources: Sources): Outcome {
  if (outcome.pending.length === 0) return outcome;
  try {
    const compared = writesOf(outcome.pending, sources).map((write) => ({
      write,
      found: freshnessOf(write),
    }));
    const due = compared.filter(({ found }) => found !== 'fresh').map(({ write }) => write);
    const changes = keepsChanges ? due.map(changeOf) : [];
    if (!dryRun && due.length > 0) writeFiles(compared.map(({ write }) => write));
    const outputs = compared
      // A file that is not to be there, and is not, is no output.
      .filter(({ write, found }) => write.content !== undefined || found !== 'fresh')
      .map(({ write, found }): OutputReport => ({
        file: write.target,
        status: dryRun || found === 'fresh' ? found : write.content ? 'written' : 'removed',
      }));
    return { ...outcome, report: { ...outcome.report, outputs }, changes, pending: [] };
  } catch (error) {
    return spoiled(outcome, error);
  }
}

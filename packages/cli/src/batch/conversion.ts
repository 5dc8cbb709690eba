import { ConversionError, startOf, type FileRights } from '@oas-xform/core';
import { convert } from '@oas-xform/transforms';
import type { DocumentOptions } from '../config/config';
import { decode, encode } from '../files/charset';
import { Encoder, type Original } from '../files/original';
import { shown, STDIN } from '../files/paths';
import type { Reading, Sources } from '../files/sources';
import { hasError, judged } from './outcome';
import type { FileChange, FileReport } from './report';

/** One file of a specification. */
export interface Member {
  readonly file: string;
  /** Undefined for a file that the conversion adds. */
  readonly original: Original | undefined;
  /** Its new bytes. Undefined if the file needs no change, or is removed. */
  readonly after: Buffer | undefined;
  readonly isRemoved?: boolean;
}

export const isChanged = ({ after, isRemoved = false }: Member): boolean => after !== undefined || isRemoved;

export interface Conversion {
  readonly report: FileReport;
  readonly root: Member;
  readonly referenced: readonly Member[];
  readonly sources: Sources;
}

/** Converts the specification that has this root file, in memory. Without `rights`, it is merged into the root. */
export function convertFile(
  original: Original,
  options: DocumentOptions,
  reading: Reading,
  rights?: FileRights,
): Conversion {
  const { file } = original;
  const load = file === STDIN ? undefined : reading.load;
  const output = new Encoder(original);
  const writeChunk = (chunk: string): void => output.add(chunk);
  const result = convert(original.text, { ...options, to: options.to ?? [], file, load, writeChunk, rights });

  // The text is empty if it has changed, and went to `writeChunk`.
  const root: Member = { file, original, after: result.text === '' ? output.bytes : undefined };
  const referenced = result.files.map(({ file, text, fate }): Member => {
    const original = fate === 'added' ? undefined : reading.original(file);
    const member = { file, original, after: undefined, isRemoved: fate === 'removed' };
    return text === undefined ? member : withText(member, text);
  });
  const diagnostics = judged(result.diagnostics, options.strict);
  const failed = hasError(diagnostics);
  const changed = failed ? [] : [root, ...referenced].filter(isChanged);
  const added = changed.filter((member) => !member.original);
  const removed = changed.filter((member) => member.isRemoved);
  const report: FileReport = {
    file,
    status: failed ? 'failed' : result.changed ? 'changed' : 'unchanged',
    read: result.read,
    groups: failed ? [] : result.groups,
    changedFiles: changed.map(({ file }) => file),
    ...(added.length > 0 && { addedFiles: added.map(({ file }) => file) }),
    ...(removed.length > 0 && { removedFiles: removed.map(({ file }) => file) }),
    readFiles: [],
    diagnostics,
  };
  return { report, root, referenced, sources: reading.sources };
}

export const contentOf = ({ original, after }: Member): Buffer => after ?? original?.bytes ?? Buffer.of();

/** The text that a member is to have. */
export const textOf = ({ file, original, after }: Member): string =>
  after ? decode(file, after) : (original?.text ?? '');

export const withText = (member: Member, text: string): Member => ({
  ...member,
  after: encode(text, member.original?.charsetFor(text) ?? 'utf8'),
});

export const changesOf = ({ root, referenced }: Conversion): FileChange[] =>
  [root, ...referenced].filter(isChanged).map(({ file, original, after }) => ({
    file,
    before: original?.text,
    after: after && decode(file, after),
  }));

/** For a destination that holds one file. */
export function requireOneFile({ root, referenced }: Conversion): void {
  const other = referenced.find(isChanged);
  if (!other) return;
  throw new ConversionError(startOf(root.file), {
    code: 'several-files',
    cause: `the conversion also changes ${shown(other.file)}, so its result is more than one file`,
    hint: 'use --write, or -o with a folder, as in -o converted/',
  });
}

import { ConversionError, startOf } from '@oas-xform/core';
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
  readonly original: Original;
  /** Its new bytes. Undefined if the file needs no change. */
  readonly after: Buffer | undefined;
}

export interface Conversion {
  readonly report: FileReport;
  readonly root: Member;
  readonly referenced: readonly Member[];
  readonly sources: Sources;
}

/** Converts the specification that has this root file, in memory. */
export function convertFile(original: Original, options: DocumentOptions, reading: Reading): Conversion {
  const { file } = original;
  const load = file === STDIN ? undefined : reading.load;
  const output = new Encoder(original);
  const writeChunk = (chunk: string): void => output.add(chunk);
  const result = convert(original.text, { ...options, to: options.to ?? [], file, load, writeChunk });

  // The text is empty if it has changed, and went to `writeChunk`.
  const root = { file, original, after: result.text === '' ? output.bytes : undefined };
  const referenced = result.files.map(({ file, text }): Member => {
    const member = { file, original: reading.original(file), after: undefined };
    return text === undefined ? member : withText(member, text);
  });
  const diagnostics = judged(result.diagnostics, options.strict);
  const failed = hasError(diagnostics);
  const report: FileReport = {
    file,
    status: failed ? 'failed' : result.changed ? 'changed' : 'unchanged',
    read: result.read,
    groups: failed ? [] : result.groups,
    changedFiles: failed
      ? []
      : [root, ...referenced].flatMap(({ file, after }) => (after === undefined ? [] : file)),
    readFiles: [],
    diagnostics,
  };
  return { report, root, referenced, sources: reading.sources };
}

export const contentOf = ({ original, after }: Member): Buffer => after ?? original.bytes;

/** The text that a member is to have. */
export const textOf = ({ file, original, after }: Member): string =>
  after ? decode(file, after) : original.text;

export const withText = (member: Member, text: string): Member => ({
  ...member,
  after: encode(text, member.original.charsetFor(text)),
});

export const changesOf = ({ root, referenced }: Conversion): FileChange[] =>
  [root, ...referenced].flatMap(({ file, original, after }) =>
    after === undefined ? [] : { file, before: original.text, after: decode(file, after) },
  );

/** For a destination that holds one file. */
export function requireOneFile({ root, referenced }: Conversion): void {
  const other = referenced.find(({ after }) => after !== undefined);
  if (!other) return;
  throw new ConversionError(startOf(root.file), {
    code: 'several-files',
    cause: `the conversion also changes ${shown(other.file)}, so its result is more than one file`,
    hint: 'use --write, or -o with a folder, as in -o converted/',
  });
}

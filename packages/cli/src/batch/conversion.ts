import { ConversionError, startOf } from '@oas-xform/core';
import { convert } from '@oas-xform/transforms';
import type { DocumentOptions } from '../config/config';
import { decode, encodeLike, Encoder } from '../files/charset';
import { shown, STDIN } from '../files/paths';
import { loaderOf, readBytes } from '../files/read';
import type { FileChange, FileReport } from './report';

/** One file of a specification. */
export interface Member {
  readonly file: string;
  /** As they were read. */
  readonly bytes: Buffer;
  /** Its new bytes. Undefined if the file needs no change. */
  readonly after: Buffer | undefined;
}

export interface Conversion {
  readonly report: FileReport;
  readonly root: Member;
  readonly referenced: readonly Member[];
}

/** Converts the specification whose root file has these bytes, in memory. */
export function convertBytes(file: string, bytes: Buffer, options: DocumentOptions): Conversion {
  const loaded = new Map<string, Buffer>();
  const read = (name: string): Buffer => {
    const content = loaded.get(name) ?? readBytes(name);
    loaded.set(name, content);
    return content;
  };
  const load = file === STDIN ? undefined : loaderOf(read);
  const output = new Encoder(bytes);
  const writeChunk = (chunk: string): void => output.add(chunk);
  const result = convert(decode(file, bytes), { ...options, to: options.to ?? [], file, load, writeChunk });

  // The text is empty if it has changed, and went to `writeChunk`.
  const root = { file, bytes, after: result.text === '' ? output.bytes : undefined };
  const referenced = result.files.map(({ file, text }): Member => {
    const member = { file, bytes: read(file), after: undefined };
    return text === undefined ? member : withText(member, text);
  });
  const diagnostics = result.diagnostics.map((diagnostic) =>
    options.strict && diagnostic.severity === 'warning'
      ? { ...diagnostic, severity: 'error' as const }
      : diagnostic,
  );
  const failed = diagnostics.some(({ severity }) => severity === 'error');
  const report: FileReport = {
    file,
    status: failed ? 'failed' : result.changed ? 'changed' : 'unchanged',
    read: result.read,
    groups: failed ? [] : result.groups,
    changedFiles: failed
      ? []
      : [root, ...referenced].flatMap(({ file, after }) => (after === undefined ? [] : file)),
    diagnostics,
  };
  return { report, root, referenced };
}

export const contentOf = ({ bytes, after }: Member): Buffer => after ?? bytes;

/** The text that a member is to have. */
export const textOf = (member: Member): string => decode(member.file, contentOf(member));

export const withText = (member: Member, text: string): Member => ({
  ...member,
  after: encodeLike(member.bytes, text),
});

export const changesOf = ({ root, referenced }: Conversion): FileChange[] =>
  [root, ...referenced].flatMap(({ file, bytes, after }) =>
    after === undefined ? [] : { file, before: decode(file, bytes), after: decode(file, after) },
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

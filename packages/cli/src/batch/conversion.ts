import { ConversionError, startOf } from '@oas-xform/core';
import { convert } from '@oas-xform/transforms';
import type { DocumentOptions } from '../config/config';
import { charsetOf, decode, encode } from '../files/charset';
import { shown, STDIN } from '../files/paths';
import { loaderOf, readBytes } from '../files/read';
import type { FileChange, FileReport } from './report';

/** One file of a specification. */
export interface Member {
  readonly file: string;
  /** As they were read. */
  readonly bytes: Buffer;
  /** Undefined if the file needs no change. */
  readonly after: string | undefined;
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
  const before = decode(file, bytes);
  const load = file === STDIN ? undefined : loaderOf(read);
  const result = convert(before, { ...options, to: options.to ?? [], file, load });

  const root = { file, bytes, after: result.text === before ? undefined : result.text };
  const referenced = result.files.map(({ file, text }) => ({ file, bytes: read(file), after: text }));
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

/** A member's new bytes, in the charset that it came in. A change of format drops the mark, and gives UTF-8. */
export function contentOf({ bytes, after }: Member): Buffer {
  if (after === undefined) return bytes;
  const lostMark = (bytes[0] ?? 0) >= 0xfe && !after.startsWith('\ufeff');
  return encode(after, lostMark ? 'utf8' : charsetOf(bytes));
}

/** The text that a member is to have. */
export const textOf = ({ file, bytes, after }: Member): string => after ?? decode(file, bytes);

export const withText = (member: Member, after: string): Member => ({ ...member, after });

export const changesOf = ({ root, referenced }: Conversion): FileChange[] =>
  [root, ...referenced].flatMap(({ file, bytes, after }) =>
    after === undefined ? [] : { file, before: decode(file, bytes), after },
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

import { posix } from 'node:path';
import { ConversionError, startOf } from '@oas-xform/core';
import { DOCUMENTS, fileLabelOf, versionsIn } from '@oas-xform/transforms';
import type { DocumentOptions } from '../config/config';
import { usageError } from '../failure';
import type { Input } from '../files/inputs';
import type { Original } from '../files/original';
import { shown, STDIN } from '../files/paths';
import { statOf } from '../files/read';
import type { Reading } from '../files/sources';
import { convertFile } from './conversion';
import type { Destination } from './destination';
import type { Output } from './outcome';
import { outputsOf } from './outputs';
import { fileReport, type FileReport } from './report';

/** `--to documents`: a file for each version of an input. */

export const wantsDocuments = ({ to = [] }: DocumentOptions): boolean => [to].flat().includes(DOCUMENTS);

/** `-o` as the name of a folder, which it is even for one input. */
export function folderForDocuments(out: string, inputs: readonly Input[]): string {
  if (inputs.some(({ file }) => file === STDIN))
    throw usageError(
      '--to documents names its files after the input, and standard input has no name',
      'name a file',
    );
  if (/\.(?:json|ya?ml)$/i.test(out) && !statOf(out)?.isDirectory())
    throw usageError(
      `--to documents writes a file for each version, and ${out} names one file`,
      'give -o a folder',
    );
  return `${out}/`;
}

export function checkDocumentsRun(options: DocumentOptions, destination: Destination): void {
  if (destination.kind !== 'folder') {
    throw usageError(
      '--to documents writes a file for each version, and so needs a folder',
      'use -o DIR, without --write; or --pick VERSION for one version',
    );
  }
  if (options.pick !== undefined)
    throw usageError('--pick and --to documents exclude each other', 'leave one out');
}

function withVersion(target: string, version: string): string {
  const { dir, name, ext } = posix.parse(target);
  return posix.join(dir, `${name}.${fileLabelOf(version)}${ext}`);
}

/** Each file once. The versions share the files that they refer to, and so must agree on them. */
function agreed(outputs: readonly Output[], file: string): Output[] {
  const byTarget = new Map<string, Output>();
  for (const output of outputs) {
    const earlier = byTarget.get(output.target) ?? output;
    if (Buffer.compare(earlier.content ?? Buffer.of(), output.content ?? Buffer.of()) !== 0) {
      throw new ConversionError(startOf(file), {
        code: 'shared-file',
        cause: `two versions each need a different ${shown(output.target)}`,
        hint: 'give each version a folder of its own, as in --pick 1 -o v1/',
      });
    }
    byTarget.set(output.target, output);
  }
  return [...byTarget.values()];
}

function reportOn(file: string, targets: string[], reports: readonly FileReport[]): FileReport {
  const diagnostics = reports.flatMap((report) => report.diagnostics);
  const once = [...new Map(diagnostics.map((each) => [`${each.code} ${each.cause}`, each])).values()];
  if (reports.some(({ status }) => status === 'failed')) return fileReport(file, 'failed', once);
  return {
    ...fileReport(file, 'changed', once),
    read: [...new Set(reports.flatMap(({ read }) => read))],
    documents: targets,
  };
}

/** Converts in memory, so that the caller can write all the files or none. A document without versions is mirrored. */
export function convertToDocuments(
  original: Original,
  { input, target, destination }: { input: Input; target: string; destination: Destination },
  options: DocumentOptions,
  reading: Reading,
): { report: FileReport; referenced: string[]; outputs: Output[] } {
  const { file } = input;
  const to = [options.to ?? []].flat().filter((step) => step !== DOCUMENTS);
  const versions = versionsIn(original.text, { ...options, file, load: reading.load });
  // Picking from a document without versions changes nothing, and says why.
  const picks =
    versions.length > 0
      ? versions.map((pick) => ({ pick, target: withVersion(target, pick) }))
      : [{ pick: 'any', target }];
  const converted = picks.map(({ pick, target }) => ({
    target,
    conversion: convertFile(original, { ...options, to, pick }, reading),
  }));
  const reports = converted.map(({ conversion }) => conversion.report);
  const report =
    versions.length > 0
      ? reportOn(
          file,
          picks.map(({ target }) => target),
          reports,
        )
      : (reports[0] as FileReport);
  const outputs =
    report.status === 'failed'
      ? []
      : converted.flatMap(({ conversion, target }) => outputsOf(conversion, input, target, destination));
  const referenced = converted[0]?.conversion.referenced.map((member) => member.file) ?? [];
  return { report, referenced, outputs: agreed(outputs, file) };
}

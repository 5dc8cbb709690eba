import { overlayOf } from '@oas-xform/core';
import { usageError } from '../failure';
import { STDIN } from '../files/paths';
import { readBytes, readStandardInput } from '../files/read';
import { decode } from '../files/charset';
import { contentOf, convertBytes, requireOneFile, textOf } from './conversion';
import type { Plan } from './plan';
import type { FileReport } from './report';
import { failure } from './task';

/** Converts the one input of a plan, and hands the document, or an overlay that makes it, to `emit`. */
export async function runOne(
  plan: Plan,
  as: 'document' | 'overlay',
  emit: (content: Buffer) => void,
): Promise<FileReport> {
  const [first, second] = plan.placed;
  if (plan.shard)
    throw usageError('a shard cannot go to one output', 'add --write, -o DIR, --check or --diff');
  if (!first?.input.named || second) {
    throw as === 'overlay'
      ? usageError('an overlay is for one document', 'name one file')
      : usageError('several inputs cannot go to standard output', 'add --write, -o DIR, --check or --diff');
  }
  const { file } = first.input;
  const options = plan.settings.optionsFor(file);
  try {
    const bytes = file === STDIN ? await readStandardInput() : readBytes(file);
    const conversion = convertBytes(
      file,
      bytes,
      as === 'overlay' ? { ...options, format: undefined } : options,
    );
    const { report, root } = conversion;
    if (report.status === 'failed') return report;
    requireOneFile(conversion);
    if (as === 'document') emit(contentOf(root));
    else emit(Buffer.from(overlayOf(file, decode(file, bytes), textOf(root), options.format)));
    return report;
  } catch (error) {
    return failure(file, error).report;
  }
}

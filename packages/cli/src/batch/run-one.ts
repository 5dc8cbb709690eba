import { overlayOf } from '@oas-xform/core';
import { usageError } from '../failure';
import { Original } from '../files/original';
import { contentOf, convertFile, requireOneFile, textOf } from './conversion';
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
    const original = await Original.read(file);
    const conversion = convertFile(original, as === 'overlay' ? { ...options, format: undefined } : options);
    const { report, root } = conversion;
    if (report.status === 'failed') return report;
    requireOneFile(conversion);
    if (as === 'document') emit(contentOf(root));
    else emit(Buffer.from(overlayOf(file, original.text, textOf(root), options.format)));
    return report;
  } catch (error) {
    return failure(file, error).report;
  }
}

import { overlayOf } from '@oas-xform/core';
import { diagnosticOf, usageError } from '../failure';
import { isSkipped } from '../files/inputs';
import { Reading } from '../files/sources';
import { contentOf, convertFile, requireOneFile, textOf } from './conversion';
import { failure, making, outcomeOf, STDOUT, withReport, type Outcome } from './outcome';
import type { Plan } from './plan';
import { fileReport } from './report';

/** Converts the one input of a plan in memory, to the document or to an overlay that makes it. */
export async function runOne(plan: Plan, as: 'document' | 'overlay'): Promise<Outcome> {
  const [first, second] = plan.placed;
  if (plan.shard)
    throw usageError('a shard cannot go to one output', 'add --write, -o DIR, --check or --diff');
  if (!first?.input.named || second) {
    throw as === 'overlay'
      ? usageError('an overlay is for one document', 'name one file')
      : usageError('several inputs cannot go to standard output', 'add --write, -o DIR, --check or --diff');
  }
  const { input } = first;
  const { file } = input;
  const target = 'path' in plan.destination ? first.target : STDOUT;
  if (target === file)
    throw usageError('the overlay would replace the document that it is for', 'give -o another name');
  const options = plan.settings.optionsFor(file);
  const reading = new Reading(plan.sources);
  const skipped = outcomeOf(fileReport(file, 'skipped'));
  try {
    if (input.taken === 'never') return skipped;
    const original = await reading.input(file);
    if (isSkipped(input, () => original.bytes)) return skipped;
    const conversion = convertFile(
      original,
      { ...options, isOneFile: true, ...(as === 'overlay' && { format: undefined }) },
      reading,
    );
    const { report, root } = conversion;
    return making({ ...report, ...reading.files }, target, () => {
      requireOneFile(conversion);
      if (as === 'document') return contentOf(root);
      return Buffer.from(overlayOf(file, original.text, textOf(root), options.format));
    });
  } catch (error) {
    const isUnknown = input.taken !== 'always' && diagnosticOf(error).code === 'not-openapi';
    return isUnknown ? skipped : withReport(failure(file, error), reading.files);
  }
}

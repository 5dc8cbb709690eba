import { encodingsIn, type Encoding, type Entry, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { spellings, spellingsIn } from './spellings/spelling';
import type { ConvertOptions } from './options';
import { splitCandidates } from './pipeline/split-step';
import { encodingsWith } from './registry';

/** Explains what a conversion left unchanged, and why. */

/** Returns the path items that are in other files, if there is no `load` to read them. */
function unreadItems({ files, root }: Specification): Entry[] {
  if (files.load) return [];
  return ['paths', 'x-ms-paths']
    .flatMap((section) => tree.fields(tree.get(root, section)))
    .filter(({ value }) => {
      const [file = ''] = (tree.textAt(value, '$ref') ?? '').split('#');
      return file !== '' && !openapi.isRemote(file);
    });
}

export function noteUnreadItems(specification: Specification): void {
  const [first, ...others] = unreadItems(specification);
  if (!first) return;
  const more = others.length > 0 ? `, like that of ${others.length} more` : '';
  specification.report('info', first, {
    code: 'not-followed',
    cause: `the $ref of ${first.key} leads to another file and is not followed${more}`,
    hint: 'name the document as a file; to convert(), give the options file and load',
  });
}

const isSpelling = (target: string): boolean => spellings.some(({ name }) => name === target);

/** Reading every operation of a large document would take longer than the run that found nothing to do. */
const MOST_SEARCHED = 300;

function splitAdvice(specification: Specification, own: readonly Encoding[]): { hint?: string } {
  let searched = 0;
  const [first] = splitCandidates(specification, own, () => ++searched <= MOST_SEARCHED);
  if (!first)
    return searched > MOST_SEARCHED ? { hint: 'inspect lists what --split-by could make overloads of' } : {};
  const { by, method, path } = first;
  return {
    hint: `--split-by ${by} would make overloads of ${method} ${path}; inspect lists all that could be split`,
  };
}

function reasonFor(
  specification: Specification,
  targets: readonly string[],
  { encodings: own = [], terse }: ConvertOptions,
): { why: string; hint?: string } {
  const spelled = targets.some(isSpelling) ? spellingsIn(specification) : [];
  if (targets.every(isSpelling) && spelled.length === 0)
    return { why: 'no parameter is marked as holding slashes', hint: 'name one with --multi-segment' };
  // These are not inferred, since that would read every operation only to report that it is already merged.
  const merged = targets.includes('discriminator') ? ['discriminator', 'media-type'] : [];
  const seen = [
    ...(targets.every(isSpelling) ? [] : encodingsIn(specification, encodingsWith(own), merged)),
    ...spelled,
  ];
  if (seen.length === 0) {
    const subject = unreadItems(specification).length > 0 ? 'this file itself' : 'the document';
    const nor = targets.some(isSpelling) ? ' and no multi-segment parameters' : '';
    const why = `${subject} has no overloads${merged.length > 0 ? ' to merge' : ''}${nor}`;
    return { why, ...(!terse && splitAdvice(specification, own)) };
  }
  const names = seen.join(' and ');
  const already = seen.every((name) => targets.includes(name)) ? ' already' : '';
  return { why: `it is written as ${names}${already}` };
}

export function explainNoChange(
  specification: Specification,
  targets: readonly string[],
  options: ConvertOptions,
): void {
  const { why, ...advice } = reasonFor(specification, targets, options);
  specification.report('info', undefined, {
    code: 'nothing-to-convert',
    cause: `nothing to convert to ${targets.join(' or ')}: ${why}`,
    ...advice,
  });
}

import { ConversionError, model, openapi, RECORDS, Specification, startOf, tree } from '@oas-xform/core';
import type { DocumentOptions } from '../config/config';
import { OPTIONS } from '../failure';
import type { Input } from '../files/inputs';
import type { Original } from '../files/original';
import { STDIN } from '../files/paths';
import { Sources } from '../files/sources';

/** `--multi-segment` names a parameter of some of the documents in a folder, and seldom of all. */

const namesIn = ({ multiSegment = [] }: DocumentOptions): string[] => [multiSegment].flat();

/** Those of the names that a path of the document has. */
function declaredIn({ file, text }: Original, names: readonly string[]): string[] {
  if (!names.some((name) => text.includes(name))) return [];
  const declared = model
    .writtenItems(Specification.open(text, file).root)
    // Where `expanded` has numbered a parameter, its record has the name.
    .flatMap(({ entry }) => [entry.key, tree.textAt(entry.value, RECORDS.template.key) ?? ''])
    .flatMap((key) => openapi.variablesOf(openapi.splitKey(key).path))
    .filter(({ kind }) => kind !== 'query');
  return names.filter((name) => declared.some((variable) => variable.name === name));
}

/** The options for one of several documents, with only the names that it has. */
export function withOwnParameters(options: DocumentOptions, original: Original): DocumentOptions {
  const names = namesIn(options);
  return names.length === 0 ? options : { ...options, multiSegment: declaredIn(original, names) };
}

/** A name that no input has is mistyped. That has to be known before the first file is written. */
export function checkParameters(
  options: DocumentOptions,
  inputs: readonly Input[],
  sources = Sources.onDisk(),
): void {
  if (inputs.some(({ file }) => file === STDIN)) return;
  const missing = new Set(namesIn(options));
  for (const { file } of inputs) {
    if (missing.size === 0) return;
    try {
      for (const name of declaredIn(sources.open(file), [...missing])) missing.delete(name);
    } catch (error) {
      // The file's own task reports why it cannot be read.
      if (!(error instanceof ConversionError)) throw error;
    }
  }
  const [name] = missing;
  if (name === undefined) return;
  throw new ConversionError(startOf(OPTIONS), {
    code: 'unknown-parameter',
    cause: `--multi-segment names ${name}, but no path in these documents has a parameter of that name`,
    hint: 'write it as the paths do, without the braces',
  });
}

import { posix } from 'node:path';
import type { Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { labelOf } from '../labels';
import { isVersion, sameVersion } from '../identify/order';

/** The name by which the joined document knows an input. */

export interface Label {
  readonly version: string;
  /** The name of the file, if `version` is only the end of that name. */
  readonly file?: string | undefined;
}

const clash = (a: string, b: string): boolean => sameVersion(a, b) || labelOf(a) === labelOf(b);

const isUnique = (names: readonly (string | undefined)[], index: number): boolean =>
  names.every((other, at) => other === undefined || at === index || !clash(other, names[index] ?? other));

/** Reads versions from file names as `--to documents` writes them: `api.1.yaml` and `api.2.yaml` give 1 and 2. */
function versionsInNames(names: readonly string[]): string[] | undefined {
  const steps = names.map((name) => name.split('.'));
  for (
    let length = 1;
    steps.every((each) => each.length > length && each[length - 1] === steps[0]?.[length - 1]);
    length++
  ) {
    const endings = steps.map((each) => each.slice(length).join('.'));
    const isPartOfNumber = /\d$/.test(steps[0]?.[length - 1] ?? '');
    if (
      !isPartOfNumber &&
      endings.every((ending) => ending === 'default' || (isVersion(ending) && /^v?\d|^\w+$/.test(ending)))
    )
      return endings;
  }
  return undefined;
}

/** Labels inputs by their file names. Files with the same name are labelled by the nearest folder that differs. */
function fileLabels(files: readonly string[]): Label[] {
  const names = files.map((file) => posix.parse(file).name);
  const versions = files.length > 1 ? versionsInNames(names) : undefined;
  return names.map((name, index) => {
    if (isUnique(names, index))
      return versions ? { version: versions[index] ?? name, file: name } : { version: name };
    const folders = files.map((file, at) =>
      names[at] === name ? file.split('/').slice(0, -1).reverse() : [],
    );
    const isOwn = (_: string, depth: number): boolean =>
      isUnique(
        folders.map((each) => each[depth]),
        index,
      );
    return { version: folders[index]?.find(isOwn) ?? name };
  });
}

/** Labels each input by its `info.version`, or by its file name if those are equal. `known` is from an earlier join. */
export function labelsOf(
  inputs: readonly { specification: Specification; known?: Label | undefined }[],
): Label[] {
  const stated = inputs.map(
    ({ specification, known }) =>
      known?.version ?? tree.textOf(tree.dig(specification.root, ['info', 'version']))?.trim(),
  );
  const unnamed = inputs.filter(({ known }, index) => !known && (!stated[index] || !isUnique(stated, index)));
  const byFile = fileLabels(unnamed.map(({ specification }) => specification.entry));
  const labels = inputs.map(
    (input, index) => byFile[unnamed.indexOf(input)] ?? input.known ?? { version: stated[index] ?? '' },
  );

  const versions = labels.map(({ version }) => version);
  const twice = inputs
    .filter((_, index) => !isUnique(versions, index))
    .map(({ specification }) => specification);
  const [first, second] = twice;
  if (first && second) {
    second.fail(tree.dig(second.root, ['info', 'version']), {
      code: 'same-version',
      cause: `neither its version nor its file name tells this document from ${posix.basename(first.entry)}`,
      hint: 'give each document an info.version of its own, and name each once',
    });
  }
  return labels;
}

import { posix } from 'node:path';
import type { Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { labelOf } from '../labels';
import { DEFAULT, isPreview, isVersion, isVersionLabel, sameVersion, withoutPrefix } from '../identify/order';

/** The name by which the joined document knows an input. */

export interface Label {
  readonly version: string;
  /** The name of the file, if `version` is only the end of that name. */
  readonly file?: string | undefined;
}

const clash = (a: string, b: string): boolean => sameVersion(a, b) || labelOf(a) === labelOf(b);

const isUnique = (names: readonly (string | undefined)[], index: number): boolean =>
  names.every((other, at) => other === undefined || at === index || !clash(other, names[index] ?? other));

/** Whether the rest of a name is a version. `--to documents` writes one after a dot, and that may have any suffix. */
function isEnding(ending: string, separator: string): boolean {
  if (/^v?\d/i.test(ending))
    return separator === '.' ? isVersion(ending) : isVersionLabel(`v${withoutPrefix(ending)}`);
  return separator === '.' && (ending === DEFAULT || (/^\w+$/.test(ending) && isPreview(ending)));
}

/** Labels by the version at the end of a name, as in `api.1.10`, `openapi-v2`, `shopV2` or `mill-2030-01-01`. */
function byEnding(whole: string): Label {
  const name = whole.replace(/\.(?:openapi|swagger|oas)$/i, '');
  if (isEnding(name, '')) return { version: name, ...(name !== whole && { file: whole }) };
  for (const { index, 0: separator } of name.matchAll(/[-_. ]|(?<=[a-z])(?=V\d)/g)) {
    const [stem, ending] = [name.slice(0, index), name.slice(index + separator.length)];
    const continuesNumber = /\d$/.test(stem) && /^\d(?!\d{3}-\d\d)/.test(ending);
    if (!continuesNumber && isEnding(ending, separator)) return { version: ending, file: whole };
  }
  return { version: whole };
}

/** Names inputs after their files. Files with the same name are named after the nearest folder that differs. */
function fileNames(files: readonly string[]): string[] {
  const names = files.map((file) => posix.parse(file).name);
  return names.map((name, index) => {
    if (isUnique(names, index)) return name;
    const folders = files.map((file, at) =>
      names[at] === name ? file.split('/').slice(0, -1).reverse() : [],
    );
    const isOwn = (_: string, depth: number): boolean =>
      isUnique(
        folders.map((each) => each[depth]),
        index,
      );
    return folders[index]?.find(isOwn) ?? name;
  });
}

export const statedVersion = ({ root }: Specification): string | undefined =>
  tree.textOf(tree.dig(root, ['info', 'version']))?.trim();

/** Labels each input by its `info.version`, or by its file name if those are equal. `known` is from an earlier join. */
export function labelsOf(
  inputs: readonly { specification: Specification; known?: Label | undefined }[],
): Label[] {
  const stated = inputs.map(({ specification }) => statedVersion(specification));
  const given = inputs.map(({ known }, index) => known?.version ?? stated[index]);
  const unnamed = inputs.filter(
    ({ known }, index) => !known && (!stated[index] || !isUnique(stated, index) || !isUnique(given, index)),
  );
  const names = fileNames(unnamed.map(({ specification }) => specification.entry));
  const labelled = (label: (name: string) => Label): Label[] =>
    inputs.map((input, index) => {
      const { known } = input;
      const isFileName = known && known.file === undefined && known.version !== stated[index];
      const name = isFileName ? known.version : names[unnamed.indexOf(input)];
      return name === undefined ? (known ?? { version: stated[index] ?? '' }) : label(name);
    });
  const byEndings = labelled(byEnding);
  const endings = byEndings.map(({ version }) => version);
  // `loans-v1` and `members-v1` are two services, which only their whole names tell apart.
  const labels = endings.every((_, index) => isUnique(endings, index))
    ? byEndings
    : labelled((version) => ({ version }));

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

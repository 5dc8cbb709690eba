import { groupBy, isRecordKey, RECORDS, type PathItem, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapEveryParameter } from '../parameters';
import { checksumOf, COPY, originalOf } from './copies';
import { recordedTemplate } from './related';
import { pathOf } from './spans';

/** Copies are removed when a spelling is taken back. These checks make sure that no edit goes with them unnoticed. */

function refuse(copy: PathItem, what: string, specification: Specification): never {
  return specification.fail(copy.entry, {
    code: 'unplaced-edit',
    cause: `${copy.entry.key} is a copy of ${originalOf(copy) ?? 'another path'}, and ${what}`,
    hint: `make the edit there instead, or remove ${COPY} to keep this path as one of its own`,
  });
}

/** The checksum leaves out records, and so misses a text that was given to the merged form of a copy. */
function isEdited({ entry: { value } }: PathItem, specification: Specification): boolean {
  const operations = openapi.listedOperations(value, specification);
  return (
    tree.textAt(tree.get(value, COPY), 'checksum') !== checksumOf(value, specification) ||
    operations.some(({ operation }) => tree.has(operation, RECORDS.texts.key))
  );
}

/** Returns the literal words of a path. A copy has none that its original lacks. */
const wordsOf = (path: string): string[] => openapi.replaceVariables(path, () => '/').split(/[/.,;=]/);

/** Returns the `$ref`s of a path item by their place. All parameters count as one place, since their order may differ. */
function referencesOf({ entry }: PathItem, specification: Specification): Map<string, string[]> {
  const withoutPathParameters = mapEveryParameter(entry.value, specification, (parameter) =>
    tree.textAt(parameter, 'in') === 'path' ? undefined : parameter,
  );
  const found: [place: string, text: string][] = [];
  const reference = ({ kind, path, text }: openapi.Found): undefined => {
    if (kind === 'ref' && !path.some(isRecordKey))
      found.push([path.join('.').replace(/\bparameters\.\d+/g, 'parameters'), text]);
  };
  openapi.rewrite(withoutPathParameters, { reference }, 'pathItems');
  return groupBy(
    found,
    ([place]) => place,
    ([, text]) => text,
  );
}

/**
 * The checksum also leaves out where references lead, so that a schema can be renamed everywhere. A reference that
 * differs from the original's was changed on one side. If the copies disagree with each other, it was theirs.
 */
function checkReferences(
  copies: readonly PathItem[],
  original: PathItem,
  specification: Specification,
): void {
  const expected = referencesOf(original, specification);
  const strays = copies.map((copy) =>
    [...referencesOf(copy, specification)].flatMap(([place, texts]) =>
      texts.filter((text) => expected.get(place)?.includes(text) === false),
    ),
  );
  for (const [index, copy] of copies.entries()) {
    const [stray] = strays[index] ?? [];
    if (stray === undefined) continue;
    const own = strays[index]?.find((text) => strays.some((others) => !others.includes(text)));
    if (own !== undefined) refuse(copy, `has been edited to refer to ${own}`, specification);
    specification.report(copies.length > 1 ? 'info' : 'warning', copy.entry, {
      code: 'copy-differs',
      cause: `a copy of ${original.entry.key} refers to ${stray} where that path does not, and gives way to it`,
      hint: `if the edit was made in the copy, make it in ${original.entry.key} too`,
    });
  }
}

/** Fails if one of the copies has been edited. `items` are all the path items of the document. */
export function checkCopies(
  copies: readonly PathItem[],
  items: readonly PathItem[],
  specification: Specification,
): void {
  if (copies.length === 0) return;
  const originals = new Map(items.filter(recordedTemplate).map((item) => [item.entry.key, item]));
  // An original that has been moved is no longer under the key that its copies name.
  const allWords = new Set([...originals.values()].flatMap((item) => wordsOf(pathOf(item))));
  const keyOfOriginal = (copy: PathItem): string => openapi.withPath(copy.entry.key, originalOf(copy) ?? '');
  for (const [key, alike] of groupBy(copies, keyOfOriginal)) {
    const original = originals.get(key);
    const words = wordsOf(openapi.splitKey(key).path);
    const isKnown = (word: string): boolean => words.includes(word) || (!original && allWords.has(word));
    for (const copy of alike) {
      if (isEdited(copy, specification)) refuse(copy, 'has been edited', specification);
      if (!wordsOf(pathOf(copy)).every(isKnown)) refuse(copy, 'has been moved without it', specification);
    }
    if (original) checkReferences(alike, original, specification);
  }
}

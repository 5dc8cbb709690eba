import {
  checksumOf,
  operationIdsOf,
  RECORDS,
  type Node,
  type Overload,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { generatedIn } from '../edits/generated';
import { PROSE, type Stored } from './stored';

/**
 * This record holds an `operationId`, `summary` or `description` that a user gave a merged operation. A split stores it
 * on the first overload, and the next merge puts the texts back.
 */
export const TEXTS = RECORDS.texts.key;

export const proseChecksum = (operation: Node, key: string): string =>
  tree.has(operation, key) ? `c${checksumOf(tree.get(operation, key))}` : 'absent';

/**
 * Returns the `PROSE` fields that a user edited. Record format 1 has one checksum for all three, so this tries the id
 * and summary that the first release generated. If those make the checksum match, the description is unedited.
 */
function editedInVersion1(stored: Stored, overloads: readonly Overload[]): string[] {
  const { operation } = stored;
  const [first] = overloads;
  if (!first || stored.isProseOfVersion1(operation)) return [];
  const summaries = overloads.map(
    (overload) => tree.textAt(overload.operation, 'summary') ?? model.nameOf(overload),
  );
  const generated = {
    operationId: openapi.operationIdFor(first.method, first.path),
    summary: [...new Set(summaries)].join(' / '),
  };
  const edited = Object.entries(generated).filter(([key, text]) => tree.textAt(operation, key) !== text);
  const isEnough = (some: typeof edited): boolean =>
    stored.isProseOfVersion1(
      some.reduce<Node>((prose, [key, text]) => tree.set(prose, key, text), operation),
    );
  const found = [...edited.map((one) => [one]), edited].find(isEnough);
  return found ? found.map(([key]) => key) : [...edited.map(([key]) => key), 'description'];
}

/** Stores on the first overload the texts of the merged operation that a user wrote. */
export function keepingTexts(first: Node, stored: Stored, overloads: () => readonly Overload[]): Node {
  const { operation, version } = stored;
  if (!stored.hasOwnProse) return first;
  const generated = generatedIn(stored);
  const own =
    version === 1
      ? editedInVersion1(stored, overloads())
      : PROSE.filter((key) => generated.get(key) !== proseChecksum(operation, key));
  const texts = own.map((key) => tree.newEntry(key, tree.get(operation, key) ?? tree.nodeOf(null)));
  return texts.length > 0
    ? tree.set(
        first,
        TEXTS,
        tree.mappingOf(texts.map((entry) => tree.withValue(entry, tree.fitted(entry.value, first)))),
      )
    : first;
}

/** Returns the texts that an earlier split stored for the merged operation. `null` means that the user removed one. */
export function textsFor(overloads: readonly Overload[], specification: Specification): Node | undefined {
  const texts = overloads.map(({ operation }) => tree.get(operation, TEXTS)).find(Boolean);
  const id = tree.textAt(texts, 'operationId');
  const isFree =
    id === undefined ||
    !operationIdsOf(specification).has(id) ||
    overloads.some((overload) => model.nameOf(overload) === id);
  if (isFree) return texts;
  return specification.fail(tree.get(texts, 'operationId'), {
    code: 'repeated-operation-id',
    cause: `the merged operation had the operationId ${id}, which another operation has now`,
    hint: 'change one of them',
  });
}

export const withTexts = (operation: Node, texts: Node | undefined): Node =>
  tree
    .fields(texts)
    .reduce(
      (result, { key, value }) =>
        tree.textOf(value) === undefined ? tree.omit(result, key) : tree.set(result, key, value),
      operation,
    );

/** Whether a `PROSE` field of a merged operation still has the text that the merge generated. */
export const isGenerated = (operation: Node, key: string): boolean =>
  tree.textOf(tree.dig(operation, [RECORDS.meta.key, 'generated', key])) === proseChecksum(operation, key);

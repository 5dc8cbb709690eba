import {
  declarationOf,
  openapi,
  RECORDS,
  tree,
  type Node,
  type Specification,
  type TransformOptions,
} from '@oas-xform/core';
import { META, OVERLOADS } from './stored';

/** What other steps need to know of merged operations, without splitting them. */

/** The options that gave these operations their form. */
export function optionsIn(operations: readonly Node[]): TransformOptions {
  const isFlat = (operation: Node): boolean => {
    const tags = tree
      .items(tree.get(operation, OVERLOADS))
      .map((entry) => tree.fields(tree.get(entry, 'when'))[0]);
    const hasQueryTag =
      tags.length > 1 &&
      tags.every(
        (tag) => tag?.key.startsWith('query.') && tag.key === tags[0]?.key && !tree.isTrue(tag.value),
      );
    return hasQueryTag && !tree.has(tree.get(operation, META), 'query');
  };
  const hasObject = operations.some((operation) => tree.has(tree.get(operation, META), 'query'));
  return {
    tag: operations.map((operation) => tree.textAt(tree.get(operation, META), 'tag')).find(Boolean),
    queryStyle: !hasObject && operations.some(isFlat) ? 'flat' : undefined,
  };
}

const hasSpellingRecord = (holder: Node): boolean =>
  tree.keys(holder).some((key) => declarationOf(key)?.reader === 'spelling');

/** Whether the records of a path item have text of their own for a path parameter; or only, the record of a spelling. */
export function hasOwnPathParameters(
  pathItem: Node,
  isRecordWanted: boolean,
  specification: Specification,
): boolean {
  const outlinesIn = (holder: Node, key: string, field: string): Node[] =>
    tree.items(tree.get(holder, key)).flatMap((entry) => tree.get(entry, field) ?? []);
  const outlines = [
    ...outlinesIn(pathItem, RECORDS.paths.key, 'pathItem'),
    ...openapi.operationsOf(pathItem).flatMap(({ value }) => outlinesIn(value, OVERLOADS, 'operation')),
  ];
  const parameters = outlines
    .flatMap((outline) => tree.items(tree.get(outline, 'parameters')))
    .filter(
      (node) =>
        tree.asMapping(node) &&
        specification.leadsSomewhere(node) &&
        openapi.parameterOf(node, specification).place === 'path',
    );
  const isHidden = (outline: Node): boolean => hasSpellingRecord(outline) && !hasSpellingRecord(pathItem);
  return (
    outlines.some(isHidden) || (isRecordWanted ? parameters.some(hasSpellingRecord) : parameters.length > 0)
  );
}

import type { Entry, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mergedBy, META } from '../way-back/merged/stored';
import { hasType } from './shapes/schema-parts';

/** Returns the operations that this run merged. Unedited nodes come from an earlier run. */
const newlyMerged = ({ root }: Specification): Entry[] =>
  tree
    .fields(tree.get(root, 'paths'))
    .filter(({ value }) => !tree.isPristine(value))
    .flatMap(({ value }) => openapi.operationsOf(value))
    .filter(({ value }) => !tree.isPristine(value) && mergedBy(value) === 'discriminator');

function hasUntaggedObjects(union: Node | undefined, specification: Specification): boolean {
  const objects: Node[] = [];
  for (const branch of tree.items(tree.get(union, 'anyOf'))) {
    if (hasType(branch, 'object', specification)) objects.push(branch);
    // If the first object requires nothing there can be no tag, so two objects are enough to decide.
    if (objects.length === 2 && requiresNothing(objects[0], specification)) break;
  }
  return objects.length > 1 && openapi.tagOf(objects, specification) === undefined;
}

const requiresNothing = (schema: Node | undefined, specification: Specification): boolean =>
  openapi.requiredIn(openapi.partsOf(schema, specification)).size === 0;

const hasUntaggedPayload = (operation: Node, specification: Specification): boolean =>
  [
    ...openapi.requestContent(operation, [], specification),
    ...openapi.responseContent(operation, specification),
  ].some(({ schema }) => hasUntaggedObjects(schema, specification));

/** Adds one note if a merge without `--for` wrote something valid that is known to fail in some tools. */
export function adviseOnTools(specification: Specification): void {
  const merged = newlyMerged(specification);
  const withObject = merged.find(({ value }) => tree.has(tree.get(value, META), 'query'));
  const withUnion = merged.find(({ value }) => hasUntaggedPayload(value, specification));
  const risks = [
    withObject && 'several servers reject the query object, and several clients send it wrongly',
    withUnion && 'Fastify and orval drop fields under an anyOf of objects',
  ].filter((risk) => risk !== undefined);
  if (risks.length === 0) return;
  specification.report('info', withObject ?? withUnion, {
    code: 'try-for',
    cause: `the result is valid, but ${risks.join('; ')}`,
    hint: '--for TOOL writes the form that works in your tool, and --for any one for all JavaScript servers and clients',
  });
}

import { isRecordKey, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Change } from '../way-back/patch/change';
import { leadsInside } from '../way-back/patch/difference';
import { membersOf } from '../way-back/patch/members';

/**
 * Updates the `$ref`s that point into something that a shape wrapped, renamed or shifted. Bundlers write such `$ref`s.
 */

type Path = readonly string[];

/** Converts the segments of a path that select a parameter from indexes to ids, or back. */
function translated(path: Path, to: 'ids' | 'indexes', specification: Specification): Path {
  let node: Node | undefined = specification.root;
  return path.map((step, depth) => {
    const list = path[depth - 1] === 'parameters' ? tree.asSequence(node) : undefined;
    const ids = [...membersOf(list, 'parameters', specification).keys()];
    const index = list && to === 'indexes' ? String(ids.indexOf(step)) : step;
    node = tree.dig(node, [index]);
    return list && to === 'ids' ? (ids[Number(step)] ?? step) : index;
  });
}

function movedBy(path: Path, { kind, path: place, inside = [], was }: Change): Path {
  const earlier = kind === 'renamed' ? place.with(-1, tree.textOf(was?.value) ?? '') : place;
  const isWithin = earlier.every((step, depth) => step === path[depth]);
  return isWithin ? [...place, ...inside, ...path.slice(place.length)] : path;
}

const moves = ({ kind, path }: Change): boolean =>
  kind === 'wrapped' || kind === 'renamed' || (kind !== 'inlined' && path.at(-2) === 'parameters');

/** Whether any `$ref` leads to a place that a shape could move. */
export const pointsInside = ({ root }: Specification): boolean =>
  openapi.referencesIn(root, 'other', { lookingFor: 'deepPointers' }).some(({ text }) => leadsInside(text));

/** Updates references after shaping. Those in records are skipped, since records are read with the shapes removed. */
export function followingReferences(
  before: Specification,
  after: Specification,
  changes: readonly Change[],
): Specification {
  const moving = changes.filter(moves);
  if (moving.length === 0) return after;
  const followed = (reference: string): string | undefined => {
    if (!leadsInside(reference)) return undefined;
    const { path = [] } = openapi.parseReference(reference);
    const now = translated(moving.reduce(movedBy, translated(path, 'ids', before)), 'indexes', after);
    return now.join('/') !== path.join('/') && tree.dig(after.root, now)
      ? openapi.formatPointer(now)
      : undefined;
  };
  return after.with(
    openapi.rewrite(after.root, {
      reference: ({ kind, text, path }) =>
        kind === 'ref' && !path.some(isRecordKey) ? followed(text) : undefined,
      lookingFor: 'deepPointers',
    }),
  );
}

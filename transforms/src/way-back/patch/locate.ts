import { storedChecksumOf, type Node, type Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { formatPath, wrapperChecksum, type Change } from './change';
import { membersOf, nodeAt } from './members';

/** Finding what a shape wrote, in a document that people and their tools have edited since. */

type Path = readonly string[];

/** The node that the checksum is of. What was removed has only its holder left. */
export const writtenAt = (holder: Node, change: Change, specification: Specification): Node | undefined =>
  nodeAt(holder, change.kind === 'removed' ? change.path.slice(0, -1) : change.path, specification);

export function isUnedited(written: Node, { kind, inside = [], checksum }: Change): boolean {
  if (kind !== 'wrapped') return storedChecksumOf(written) === checksum;
  return tree.dig(written, inside) !== undefined && wrapperChecksum(written, inside) === checksum;
}

/** The paths that differ from this one in the first step that leads nowhere. */
function siblingPaths(holder: Node, path: Path, specification: Specification): Path[] {
  const missing = path.findIndex((_, index) => !nodeAt(holder, path.slice(0, index + 1), specification));
  const parent = nodeAt(holder, path.slice(0, missing), specification);
  return [...membersOf(parent, path[missing - 1], specification).keys()].map((name) =>
    path.with(missing, name),
  );
}

/** For a change whose place is gone: the places that it would be in now, had a parameter or status been renamed. */
export function movedTo(
  holder: Node,
  change: Change,
  all: readonly Change[],
  specification: Specification,
): Change[] {
  const claimed = new Set(
    all.filter(({ shape }) => shape === change.shape).map(({ path }) => formatPath(path)),
  );
  return siblingPaths(holder, change.path, specification)
    .filter((path) => !claimed.has(formatPath(path)))
    .map((path) => ({ ...change, path }))
    .filter((moved) => {
      const written = writtenAt(holder, moved, specification);
      return written !== undefined && isUnedited(written, moved);
    });
}

import type { Replacement } from '../model/path-item';
import { Components } from '../openapi/components';
import { filesThatMayHold } from '../openapi/searches';
import type { Specification } from '../openapi/specification';
import { rewrite, type Found } from '../openapi/walk';
import type { Node } from '../source/tree/node';
import { checkResult } from './check-result';
import { Moves } from './moves';
import { ReferenceRecord } from './record';
import { ReferenceTargets } from './targets';

function withReferencesMoved(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  made: Components,
  isSplit: boolean,
): Specification {
  const record = new ReferenceRecord(before, after, isSplit);
  const lookingFor =
    made.removedPaths.length > 0 || !record.isEmpty ? 'referencesToPathsOrComponents' : 'referencesToPaths';
  const holding = filesThatMayHold(before.files, lookingFor);
  if (holding.length === 0) return after;
  // The root file is always walked, since it may have received copies from any other file.
  const files = [...new Set([before.entry, ...holding])];

  const components = new Components(after);
  const moves = new Moves(after, replacements, made);
  const targets = new ReferenceTargets(before, moves, made.removedPaths, components);
  const follow = (found: Found, file: string): string | Node | undefined =>
    record.restore(found, file) ?? targets.of(found, file)?.now;
  const result = files.reduce((current, file) => {
    const reference = (found: Found): string | Node | undefined => follow(found, file);
    return current.with(rewrite(after.rootOf(file) as Node, { reference, lookingFor }), file);
  }, after);
  // A copy may hold references of its own, which may need further copies.
  for (let followed = 0; followed < targets.copyCount;) {
    followed = targets.copyCount;
    components.mapAdded((node, role) =>
      rewrite(node, { reference: (found) => follow({ ...found, path: [] }, before.entry) }, role),
    );
  }

  for (const file of targets.haveMoved ? files : []) {
    const reference = (found: Found): undefined => {
      const target = targets.given(found, file);
      if (target) record.note(found, file, target);
    };
    rewrite(before.rootOf(file) as Node, { reference, lookingFor });
  }
  for (const path of record.unusedCopies()) components.remove(path);
  return result.with(record.writeTo(components.applyTo(result.root)));
}

/** Updates the references in `after`, which still point at locations of `before`, and then checks the result. */
export function followMoves(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  made: Components,
  isSplit = false,
): Specification {
  const result = withReferencesMoved(before, after, replacements, made, isSplit);
  checkResult(before, result, replacements, made);
  return result;
}

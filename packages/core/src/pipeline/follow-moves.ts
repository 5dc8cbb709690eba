import type { Replacement } from '../model/path-item';
import { Components } from '../openapi/components';
import { LINKS_KEY } from '../openapi/links';
import { rewrite, type Found } from '../openapi/references';
import type { Specification } from '../openapi/specification';
import { Needle } from '../source/needle';
import type { Node } from '../source/node';
import { checkResult, POINTER_INTO_PATHS } from './check-result';
import { Moves } from './moves';
import { ReferenceRecord } from './reference-record';
import { ReferenceTargets } from './reference-targets';

/** Text that a file must have to hold a reference to a path that moved, or to a component too. */
const TO_PATHS = Needle.atCues({ ...POINTER_INTO_PATHS, ...LINKS_KEY });
const TO_PATHS_OR_COMPONENTS = Needle.atCues({
  '#': /#\\?\/(?:paths|components|definitions|parameters|responses|x-)/,
  pping: /(?<=a)pping["']?\s*:/,
  ...LINKS_KEY,
});

function withReferencesMoved(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  made: Components,
): Specification {
  const record = new ReferenceRecord(before, after);
  const needle = made.removedPaths.length > 0 || !record.isEmpty ? TO_PATHS_OR_COMPONENTS : TO_PATHS;
  const holding = before.files.names.filter((file) => needle.isIn(before.files.get(file)?.source));
  if (holding.length === 0) return after;
  // The root file may have been given copies from any other.
  const files = [...new Set([before.entry, ...holding])];

  const components = new Components(after);
  const moves = new Moves(after, replacements, made);
  const targets = new ReferenceTargets(before, moves, made.removedPaths, components);
  const follow = (found: Found, file: string): string | Node | undefined =>
    record.restore(found, file) ?? targets.of(found, file)?.now;
  const result = files.reduce((current, file) => {
    const reference = (found: Found): string | Node | undefined => follow(found, file);
    return current.with(rewrite(after.rootOf(file) as Node, { reference, needle }), file);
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
    rewrite(before.rootOf(file) as Node, { reference, needle });
  }
  for (const path of record.unusedCopies()) components.remove(path);
  return result.with(record.writeTo(components.applyTo(result.root)));
}

/** Makes every reference of `after`, which still speaks of the locations of `before`, follow what moved. */
export function followMoves(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  made: Components,
): Specification {
  const result = withReferencesMoved(before, after, replacements, made);
  checkResult(before, result, replacements, made);
  return result;
}

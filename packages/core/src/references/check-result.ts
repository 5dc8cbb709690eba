import type { Replacement } from '../model/path-item';
import { sectionOf, type Components } from '../openapi/components';
import type { Role } from '../openapi/grammar';
import { listedOperations } from '../openapi/operation-lists';
import { formatPointer } from '../openapi/pointer';
import { filesThatMayHold, pointersIntoPathsOrTo } from '../openapi/searches';
import type { Specification } from '../openapi/specification';
import { isSchemaName, rewrite, type Found } from '../openapi/walk';
import { isRecordKey } from '../record/table';
import { dig, stringOf } from '../source/tree/access';
import { isCollection, isPristine, type Node } from '../source/tree/node';

/** The final safety check: a step that would leave the document broken is refused, whatever the cause. */

function refuse(at: Node, what: string, specification: Specification): never {
  return specification.fail(at, {
    code: 'broken-result',
    cause: `the result would be broken: ${what}`,
    hint: 'if the document was changed after a conversion, convert the one from before; otherwise please report this as a bug',
  });
}

/** Finds a hole of a record, such as `(same)`, that was left where the operation should have an object. */
function holeIn(operation: Node): Node | undefined {
  let hole: Node | undefined;
  const enter = (object: Node, role: Role): Node | undefined => {
    if (role !== 'examples' && /^\(.*\)$/s.test(stringOf(object) ?? '')) hole ??= object;
    // A hole stands for a whole schema, never for a part of one.
    return role === 'schemas' ? object : undefined;
  };
  rewrite(operation, { enter, skipsExtensions: true }, 'operation');
  return hole;
}

/** Collects the `$ref`s that a step wrote itself, as opposed to those from the source. */
function newReferences(node: Node | undefined, found: Node[]): Node[] {
  if (!isCollection(node) || isPristine(node)) return found;
  for (const { key, value } of node.entries) {
    if (value.kind !== 'scalar' && !isRecordKey(key)) newReferences(value, found);
    else if (key === '$ref' && value.kind === 'scalar' && !value.origin) found.push(value);
  }
  return found;
}

export function checkResult(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  components: Components,
): void {
  const check = (at: Node, reference: string, file: string): void => {
    if (after.lookup(reference, file)) return;
    // A reference that was already broken before this step is not reported.
    const isOld = (name: string): boolean =>
      before.files.get(name)?.source.text.includes(reference.slice(reference.lastIndexOf('/'))) === true;
    if (before.lookup(reference, file) || (reference.startsWith('#/') && !before.files.names.some(isOld)))
      refuse(at, `${reference} would point at nothing`, before);
  };
  const written = replacements.flatMap((replacement) =>
    replacement.after.map(({ section, entry }) => dig(after.root, [section, entry.key])),
  );
  for (const node of [...written, ...components.addedIn(after.root)])
    for (const reference of newReferences(node, [])) check(reference, stringOf(reference) ?? '', after.entry);

  const hadRecords = filesThatMayHold(before.files, 'records').length > 0;
  for (const { operation } of hadRecords
    ? written.flatMap((pathItem) => listedOperations(pathItem, after))
    : []) {
    const hole = holeIn(operation);
    if (hole) refuse(hole, `${stringOf(hole) ?? ''} would stand where an object goes`, before);
  }

  if (replacements.length + components.removedPaths.length === 0) return;
  const gone = pointersIntoPathsOrTo(components.removedPaths.map((path) => path.at(-1) ?? ''));
  for (const file of filesThatMayHold(before.files, gone)) {
    const reference = (found: Found): undefined => {
      if (found.kind === 'id' || found.path.some(isRecordKey)) return;
      const pointer = isSchemaName(found)
        ? formatPointer([...sectionOf('schemas', before), found.text])
        : found.text;
      if (gone.isInText(pointer) && before.lookup(pointer, file)) check(found.node, pointer, file);
    };
    rewrite(after.rootOf(file) as Node, { reference, lookingFor: gone });
  }
}

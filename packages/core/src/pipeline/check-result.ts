import type { Replacement } from '../model/path-item';
import { sectionOf, type Components } from '../openapi/components';
import { listedOperations } from '../openapi/operation-lists';
import { formatPointer } from '../openapi/pointer';
import { isSchemaName, rewrite, type Found } from '../openapi/references';
import type { Specification } from '../openapi/specification';
import { isRecordKey, RECORD_PREFIX } from '../record/table';
import { dig, fields, get, items, stringOf } from '../source/access';
import { mayMention, Needle } from '../source/needle';
import { isCollection, isPristine, type Node } from '../source/node';

/** The last line of defence: a step that would leave the document broken is refused, whatever led to it. */

function refuse(at: Node, what: string, specification: Specification): never {
  return specification.fail(at, {
    code: 'broken-result',
    cause: `the result would be broken: ${what}`,
    hint: 'if the document was changed after a conversion, convert the one from before; otherwise please report this as a bug',
  });
}

/** The text of a hole that was left where a schema goes, in an operation or a part of one. */
function holeIn(holder: Node | undefined): Node | undefined {
  const schema = get(holder, 'schema');
  if (schema && /^\(.*\)$/.test(stringOf(schema) ?? '')) return schema;
  const named = ['responses', 'content', 'headers'].flatMap((key) =>
    fields(get(holder, key)).map(({ value }) => value),
  );
  for (const inner of [
    ...items(get(holder, 'parameters')),
    get(holder, 'requestBody') ?? [],
    ...named,
  ].flat()) {
    const found = stringOf(inner)?.startsWith('(') ? inner : holeIn(inner);
    if (found) return found;
  }
  return undefined;
}

/** The references that a step wrote itself. */
function newReferences(node: Node | undefined, found: Node[]): Node[] {
  if (!isCollection(node) || isPristine(node)) return found;
  for (const { key, value } of node.entries) {
    if (value.kind !== 'scalar' && !isRecordKey(key)) newReferences(value, found);
    else if (key === '$ref' && value.kind === 'scalar' && !value.origin) found.push(value);
  }
  return found;
}

/** For `Needle.atCues`. */
export const POINTER_INTO_PATHS = { '#': /#\\?\/(?:x-ms-)?paths/ };

const TO_PATHS = Needle.atCues(POINTER_INTO_PATHS);

/** Text without which a file cannot name anything that has gone. */
function needleForGone({ removedPaths }: Components): Needle {
  const names = removedPaths.map((path) => (path.at(-1) || '#').replace(/\W/g, '\\$&'));
  return names.length > 0
    ? Needle.matching(new RegExp([POINTER_INTO_PATHS['#'].source, ...names].join('|')))
    : TO_PATHS;
}

export function checkResult(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  components: Components,
): void {
  const check = (at: Node, reference: string, file: string): void => {
    if (after.lookup(reference, file)) return;
    // What was broken before is not this step's to mend, or to report.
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

  const hadRecords = mayMention(before.files.root.root, RECORD_PREFIX);
  for (const { operation } of hadRecords
    ? written.flatMap((pathItem) => listedOperations(pathItem, after))
    : []) {
    const hole = holeIn(operation);
    if (hole) refuse(hole, `${stringOf(hole) ?? ''} would stand where an object goes`, before);
  }

  if (replacements.length + components.removedPaths.length === 0) return;
  const needle = needleForGone(components);
  for (const file of before.files.names) {
    if (!needle.isIn(before.files.get(file)?.source)) continue;
    const reference = (found: Found): undefined => {
      if (found.kind === 'id' || found.path.some(isRecordKey)) return;
      const pointer = isSchemaName(found)
        ? formatPointer([...sectionOf('schemas', before), found.text])
        : found.text;
      if (needle.isInText(pointer) && before.lookup(pointer, file)) check(found.node, pointer, file);
    };
    rewrite(after.rootOf(file) as Node, { reference, needle });
  }
}

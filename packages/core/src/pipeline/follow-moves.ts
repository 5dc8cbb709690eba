import type { Replacement } from '../model/path-item';
import { Components, sectionOf } from '../openapi/components';
import { pascalCase } from '../openapi/names';
import { formatPointer } from '../openapi/pointer';
import { isSchemaName, rewrite, type Found } from '../openapi/references';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { get, isTrue, items, textAt } from '../source/access';
import { detach, mapping, omit, set, withText } from '../source/build';
import type { Node } from '../source/node';
import { checkResult } from './check-result';
import { Moves } from './moves';
import { operationIdsOf } from './operation-ids';

/** Lists the references that the way back could not restore by itself: two that now share a target, say. */
const RECORD = RECORDS.references.key;

interface Row {
  readonly node: Node;
  /** Where the reference stood. */
  readonly at: string;
  readonly was: string;
  readonly now: string;
  /** Whether `now` is a component that was made for it. */
  readonly copy: boolean;
}

function rowsOf(specification: Specification): Row[] {
  return items(get(specification.root, RECORD)).map((node) => {
    const [at = '', was = '', now = ''] = ['at', 'was', 'now'].map((key) => textAt(node, key));
    return { node, at, was, now, copy: isTrue(get(node, 'copy')) };
  });
}

/** Text that a file must have to hold a reference to something that moved. */
function needleFor(components: Components, rows: readonly Row[]): RegExp {
  const sections =
    components.removedPaths.length > 0 || rows.length > 0
      ? String.raw`|#\\?/(?:components|definitions|parameters|responses|x-)|apping"\s*:`
      : '';
  return new RegExp(String.raw`#\\?/(?:x-ms-)?paths|\blinks["']?\s*:${sections}`, 'g');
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

function withReferencesMoved(
  before: Specification,
  after: Specification,
  replacements: readonly Replacement[],
  made: Components,
): Specification {
  const rows = rowsOf(before);
  const needle = needleFor(made, rows);
  const holding = before.files.names.filter(
    (file) => before.files.get(file)?.source.text.search(needle) !== -1,
  );
  if (holding.length === 0) return after;
  // The root file may have been given copies from any other.
  const files = [...new Set([before.entry, ...holding])];

  const moves = new Moves(after, replacements, made);
  const components = new Components(after);
  const removed = new Set(made.removedPaths.map((path) => path.at(-1)));
  const waiting = new Map(rows.map((row) => [row.at, row]));
  const restored = new Set<Row>();
  const targets = new Map<string, { now: string; recorded: boolean; copy: boolean } | undefined>();
  const copies = new Map<Node, string>();
  const identity = ({ kind, text }: Found, file: string): string => `${file}\n${kind === 'id'}\n${text}`;
  let ids: Set<string> | undefined;

  function targetOf(
    found: Found,
    file: string,
  ): { now: string; recorded: boolean; copy: boolean } | undefined {
    const { kind, text, role } = found;
    if (kind === 'id') {
      const now = moves.operationId(text);
      return now === undefined ? undefined : { now, recorded: true, copy: false };
    }
    if (isSchemaName(found)) {
      const isRemoved = removed.has(text) && file === before.entry;
      return isRemoved
        ? targetOf(
            { ...found, kind: 'ref', text: formatPointer([...sectionOf('schemas', before), text]) },
            file,
          )
        : undefined;
    }
    if (!(text.includes('paths') || text.split('/').some((step) => removed.has(step)))) return undefined;
    const location = before.lookup(text, file);
    const move = location?.file === before.entry ? moves.of(location) : undefined;
    if (!location || !move) return undefined;
    const component = made.removedPaths.find((path) => path.every((step, at) => location.path[at] === step));
    if (component && location.path.length === component.length) {
      // Someone has come to use a schema that was made for a merged operation, so it stays.
      if (!copies.has(location.node))
        copies.set(
          location.node,
          formatPointer(components.add(role, component.at(-1) ?? '', detach(location.node)).path),
        );
      return undefined;
    }
    const prefix = text.slice(0, text.indexOf('#'));
    if (move.path) {
      if (formatPointer(move.path) === formatPointer(location.path)) return undefined;
      return {
        now: prefix + formatPointer(move.path),
        recorded: !move.renamed || text !== prefix + formatPointer(location.path),
        copy: false,
      };
    }
    const onward = textAt(location.node, '$ref');
    if (onward?.startsWith('#') && before.locate(location.node)) {
      const next = targetOf({ ...found, text: prefix + onward }, file);
      return { now: next?.now ?? prefix + onward, recorded: true, copy: next?.copy ?? false };
    }
    if (!copies.has(location.node)) {
      const name = pascalCase(
        textAt(location.node, 'name') ?? `${location.path[1] ?? ''} ${location.path.at(-1) ?? ''}`,
      );
      copies.set(
        location.node,
        formatPointer(components.add(role, name || 'Shared', detach(location.node)).path),
      );
    }
    return { now: prefix + (copies.get(location.node) ?? ''), recorded: true, copy: true };
  }

  function follow(found: Found, file: string): string | Node | undefined {
    const row = waiting.size > 0 ? waiting.get(after.files.referenceTo(file, found.path)) : undefined;
    if (
      row?.now === found.text &&
      (found.kind === 'id' ? (ids ??= operationIdsOf(after)).has(row.was) : after.lookup(row.was, file))
    ) {
      restored.add(row);
      return isTrue(get(row.node, 'verbatim')) ? get(row.node, 'was') : row.was;
    }
    const key = identity(found, file);
    if (!targets.has(key)) targets.set(key, targetOf(found, file));
    return targets.get(key)?.now;
  }

  let result = after;
  for (const file of files) {
    result = result.with(
      rewrite(after.rootOf(file) as Node, { reference: (found) => follow(found, file), needle }),
      file,
    );
  }
  // A copy may hold references of its own, which may need further copies.
  for (let followed = 0; followed < copies.size;) {
    followed = copies.size;
    components.mapAdded((node, role) =>
      rewrite(node, { reference: (found) => follow({ ...found, path: [] }, before.entry) }, role),
    );
  }

  const kept = rows.filter((row) => !restored.has(row));
  const undone = new Set([...restored].map(({ now }) => now));
  const added: Node[] = [];
  for (const file of [...targets.values()].some(Boolean) ? files : []) {
    const reference = (found: Found): undefined => {
      const target = targets.get(identity(found, file));
      if (!target || undone.has(found.text)) return;
      // A long reference may be folded over several lines, which its new text is not.
      const verbatim = !before.sameText(found.node, withText(withText(found.node, target.now), found.text));
      if (!target.recorded && !verbatim) return;
      added.push(
        mapping({
          at: before.files.referenceTo(file, found.path),
          was: verbatim ? found.node : found.text,
          verbatim: verbatim || undefined,
          now: target.now,
          copy: target.copy || undefined,
        }),
      );
    };
    rewrite(before.rootOf(file) as Node, { reference, needle });
  }
  for (const { now, copy } of restored) {
    const path =
      copy && !kept.some((row) => row.now === now)
        ? after.lookup(now.slice(now.indexOf('#')))?.path
        : undefined;
    if (path) components.remove(path);
  }
  const root = components.applyTo(result.root);
  if (added.length === 0 && restored.size === 0) return result.with(root);
  const record = [...kept.map(({ node }) => node), ...added];
  return result.with(record.length > 0 ? set(root, RECORD, record) : omit(root, RECORD));
}

import {
  checkRecords,
  damagedRecord,
  RECORDS,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { rulesOut } from '../edits/rules-out';
import { formatPath, readChange, type Change } from './change';
import { isUnedited, movedTo, writtenAt } from './locate';
import { changeEntriesAt, nodeAt } from './members';
import { withReferredComponents } from './references';

const SHAPES = RECORDS.shapes.key;

/** The entries that take the place of the one that a shape wrote. */
function earlierEntries(written: Entry, { kind, was, inside = [] }: Change): Entry[] {
  if (kind === 'wrapped') return [tree.withValue(written, tree.dig(written.value, inside) ?? written.value)];
  if (kind === 'renamed') return [tree.withKey(written, tree.textOf(was?.value) ?? written.key)];
  return was ? [tree.withValue(written, was.value)] : [];
}

function reverse(holder: Node, change: Change, specification: Specification): Node {
  const { kind, path, was, before } = change;
  const name = path.at(-1) ?? '';
  return changeEntriesAt(holder, path.slice(0, -1), specification, (members, isList) => {
    if (kind !== 'removed')
      return [...members].flatMap(([key, entry]) => (key === name ? earlierEntries(entry, change) : entry));
    const entries = [...members.values()];
    // Someone has written it anew, and theirs is the later word.
    if (!was || members.has(name)) return entries;
    const next = before === undefined ? -1 : [...members.keys()].indexOf(before);
    const restored = isList ? tree.newEntry('', was.value, was.origin) : tree.withKey(was, name);
    return entries.toSpliced(next < 0 ? entries.length : next, 0, restored);
  });
}

/** Whether the shape added this in exchange for something, which would come back beside it or in spite of it. */
const isExchange = ({ kind, shape, path }: Change, all: readonly Change[]): boolean =>
  kind === 'added' &&
  all.some(
    (other) =>
      other.kind === 'removed' &&
      other.shape === shape &&
      formatPath(other.path.slice(0, -1)) === formatPath(path.slice(0, -1)),
  );

/** Whether something edited can stay, as an edit to the merged operation: a text, a copy in place, or an addition. */
function canStay(edited: Node, change: Change, all: readonly Change[]): boolean {
  if (change.kind !== 'added') return change.kind === 'inlined' || edited.kind === 'scalar';
  // An example beside the author's own is a copy of one of those, so it is not clear what the edit is for.
  if (change.path.at(-2) === 'examples') return false;
  // Nothing would refer to an added component any more, so its edit would reach no overload.
  return change.path[0] !== 'components' && !isExchange(change, all);
}

/** Warns that what a shape took out of sight does not come back. */
function warnOfLoss({ path, was }: Change, at: Node, why: string, specification: Specification): void {
  const value = was?.value.kind === 'scalar' ? ` (${was.value.text})` : '';
  specification.report('warning', was ?? at, {
    code: 'not-restored',
    cause: `--for hid ${formatPath(path)}${value}, which does not come back, since ${why}`,
    hint: `write the ${path.at(-1) ?? ''} again where it still belongs`,
  });
}

/** Whether the record is all that is left of something that the author wrote. A `$ref` only gave way to a copy. */
const hidesSomething = ({ kind, was }: Change): boolean =>
  kind === 'removed' || (kind === 'replaced' && !tree.has(was?.value, '$ref'));

/** Whether a hidden default no longer fits its schema, because that has been edited. */
function isStaleDefault(schema: Node, change: Change, specification: Specification): boolean {
  const { kind, path, was } = change;
  if (kind !== 'removed' || path.at(-1) !== 'default' || !was || tree.has(schema, 'default')) return false;
  return !isUnedited(schema, change) && rulesOut(schema, was.value, specification);
}

function takeBack(holder: Node, change: Change, all: readonly Change[], specification: Specification): Node {
  const { kind, shape, path, was } = change;
  const refuse = (at: Node | undefined, what: string): never =>
    specification.fail(at ?? holder, {
      code: 'edited-shape',
      cause: `${formatPath(path)} was shaped by --for (${shape}), and has since been ${what}`,
      hint: 'take that change back, run --undo, make the change there, and run --for again; or keep the document as it is with --strip',
    });

  const written = writtenAt(holder, change, specification);
  if (!written) {
    const [moved, ...others] = movedTo(holder, change, all, specification);
    // What a removal left is too little to tell a renamed place from one that only looks like it.
    const isUnsure = others.length > 0 || (moved && kind === 'removed');
    const isGoneAlone = isExchange(change, all) && nodeAt(holder, path.slice(0, -1), specification);
    if (isUnsure || isGoneAlone) refuse(undefined, 'renamed or removed');
    if (moved) return reverse(holder, moved, specification);
    if (hidesSomething(change))
      warnOfLoss(change, holder, 'its place has been renamed or removed', specification);
    return holder;
  }
  if (isStaleDefault(written, change, specification)) {
    warnOfLoss(change, written, 'its schema has been edited and now rules it out', specification);
    return holder;
  }
  const isCopy = kind === 'inlined' || (kind === 'replaced' && tree.has(written, '$ref'));
  const copied = isCopy ? tree.textAt(was?.value, '$ref') : undefined;
  if (copied?.startsWith('#/components/') && !specification.lookup(copied)) {
    specification.fail(was, {
      code: 'edited-shape',
      cause: `${copied} has been renamed or removed, and ${formatPath(path)} stands for it since --for (${shape})`,
      hint: `put it back, and prune components only after --undo; or keep the document as it is with --strip`,
    });
  }
  const isAsItWas = kind === 'inlined' && tree.sameData(written, specification.resolve(was?.value));
  if (kind === 'removed' || kind === 'renamed' || isAsItWas || isUnedited(written, change))
    return reverse(holder, change, specification);
  return canStay(written, change, all) ? holder : refuse(written, 'edited or dereferenced');
}

function withoutShapes(holder: Node, specification: Specification): Node {
  const record = tree.field(holder, SHAPES);
  if (!record) return holder;
  checkRecords([record], specification);
  const changes = tree
    .items(record.value)
    .map((entry) => readChange(entry) ?? damagedRecord(specification, entry, 'this is no whole change'));
  const shaped = tree.omit(holder, SHAPES);
  return changes.reduceRight((current, change) => takeBack(current, change, changes, specification), shaped);
}

/** Takes back all that the shapes of `--for` did, and keeps later edits. Costs next to nothing where there are none. */
export function unshape(specification: Specification): Specification {
  // Every step searches the file for the prefix, so that answer is there for nothing.
  const mayHaveShapes = openapi
    .filesThatMayHold(specification.files, 'records')
    .some((file) => tree.mayMention(specification.files.get(file)?.root as Node, SHAPES));
  if (!tree.has(specification.root, RECORDS.tool.key) && !mayHaveShapes) return specification;
  const inOperations = tree.mapValues(specification.root, (section, key) =>
    key === 'paths' || key === 'x-ms-paths'
      ? tree.mapValues(section, (pathItem) =>
          openapi.mapOperations(pathItem, (operation) => withoutShapes(operation, specification)),
        )
      : section,
  );
  const plain = specification.with(withoutShapes(tree.omit(inOperations, RECORDS.tool.key), specification));
  return withReferredComponents(plain, specification);
}

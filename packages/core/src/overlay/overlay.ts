import { asMapping, asSequence, fields, get, has, items, textAt, unalias } from '../source/tree/access';
import { detach, entryOf, mapping, mappingOf, sequence } from '../source/tree/build';
import { sameData } from '../source/tree/compare';
import { parseFile, SourceFile } from '../source/file';
import type { Entry, Node, Format } from '../source/tree/node';
import { newSource } from '../source/tree/source-text';
import { printFile } from '../source/print/file';
import { reformat } from '../source/print/reformat';
import { defaultStyle } from '../source/print/style';

/** Formats a key as one step of a JSONPath (RFC 9535). */
function step(key: string): string {
  if (/^[a-z_]\w*$/i.test(key) && key !== 'length') return `.${key}`;
  return `['${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}']`;
}

const removal = (target: string): Node => mapping({ target, remove: true });

/** The change to one value: actions to run, and then a value to merge into its parent mapping. */
interface ValueChange {
  readonly actions: readonly Node[];
  readonly merged?: Node | undefined;
}

const isScalar = (node: Node | undefined): boolean => unalias(node)?.kind === 'scalar';

/** Whether a scalar field is removed or becomes a collection. Overlay 1.0 cannot target a scalar to do that. */
const losesScalar = (before: Node, after: Node | undefined): boolean =>
  fields(before).some(({ key, value }) => isScalar(value) && !isScalar(get(after, key)));

/** Whether two list items are the same object before and after an edit, so that it can be updated in place. */
const correspond = (a: Node, b: Node | undefined): boolean =>
  asMapping(a) !== undefined &&
  asMapping(b) !== undefined &&
  textAt(a, 'name') === textAt(b, 'name') &&
  !losesScalar(a, b);

function changeList(
  target: string,
  before: readonly Node[],
  after: readonly Node[],
): ValueChange | undefined {
  if (
    before.length === after.length &&
    before.every((item, i) => sameData(item, after[i]) || correspond(item, after[i]))
  )
    return { actions: before.flatMap((item, i) => changeMapping(`${target}[${i}]`, item, after[i])) };

  // An update can only append to a list, so the items that stay must be the start of the new list.
  let kept = 0;
  const removals: Node[] = [];
  for (const [index, item] of before.entries()) {
    if (sameData(item, after[kept])) kept++;
    else if (isScalar(item)) return undefined;
    else removals.push(removal(`${target}[${index}]`));
  }
  if (kept === 0) return undefined;
  return {
    actions: removals.reverse(),
    merged: kept < after.length ? sequence(after.slice(kept)) : undefined,
  };
}

function changeValue(target: string, before: Node, after: Node): ValueChange {
  if (asMapping(before) && asMapping(after) && !losesScalar(before, after))
    return { actions: changeMapping(target, before, after) };
  if (sameData(before, after)) return { actions: [] };
  if (isScalar(before) && isScalar(after)) return { actions: [], merged: after };
  const narrow = asSequence(before) && asSequence(after) && changeList(target, items(before), items(after));
  return narrow || { actions: [removal(target)], merged: after };
}

function changeMapping(target: string, before: Node, after: Node | undefined): Node[] {
  const actions = fields(before).flatMap(({ key }) => (has(after, key) ? [] : removal(target + step(key))));
  const update: Entry[] = [];
  for (const { key, value } of fields(after)) {
    // If a key is repeated, only the last entry counts.
    if (get(after, key) !== value) continue;
    const old = get(before, key);
    const change = old ? changeValue(target + step(key), old, value) : { actions: [], merged: value };
    for (const action of change.actions) actions.push(action);
    if (change.merged) update.push(entryOf(key, change.merged));
  }
  return update.length > 0 ? [...actions, mapping({ target, update: mappingOf(update) })] : actions;
}

/** Returns an OpenAPI Overlay that turns the text `before` into `after`. By default it has the format of `before`. */
export function overlayOf(file: string, before: string, after: string, format?: Format): string {
  const [old, now] = [parseFile(file, before), parseFile(file, after)];
  const actions = changeMapping('$', old.root, now.root);
  const overlay = mapping({
    // The root cannot be replaced as a whole, so only Overlay 1.1 can remove a scalar from it.
    overlay: losesScalar(old.root, now.root) ? '1.1.0' : '1.0.0',
    info: { title: 'Conversion by oas-xform', version: '1.0.0' },
    // An overlay must have at least one action.
    actions: actions.length > 0 ? actions : [{ target: '$', description: 'Nothing to change.', update: {} }],
  });
  const wanted = format ?? old.source.format;
  const root = wanted === 'json' ? reformat(overlay, wanted, file) : detach(overlay);
  const source = newSource(`overlay.${wanted}`, '', wanted);
  const saved = { byteOrderMark: false, lineEnd: '\n', finalNewline: true };
  return printFile(new SourceFile(source, root, saved), root, defaultStyle(wanted));
}

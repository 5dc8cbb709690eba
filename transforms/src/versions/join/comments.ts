import { commentsMissingFrom, lineStart, parseFile, type Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { homeOf } from './inline';
import type { Input } from './inputs';
import type { JoinPlan } from './plan';

/**
 * Rescues the comments that a join would lose: a shared part keeps only one input's text, and other files are copied as
 * data.
 */

interface LostComment {
  readonly text: string;
  /** The path of the field in the joined document that it goes above. Undefined means the end of the document. */
  readonly path: readonly string[] | undefined;
}

/** Translates a path in an input to the corresponding path in the joined document. */
function joinedPath(path: readonly string[], input: Input, { adapterOf }: JoinPlan): readonly string[] {
  const adapter = adapterOf(input);
  const [first = '', second = '', third = ''] = path;
  if (first === 'paths') {
    const moved = (input.base ?? '') + second;
    const own = tree.dig(input.specification.root, [first, moved]) ? moved : second;
    const methods = [third, ...tree.keys(tree.dig(input.specification.root, [first, own]))];
    const key = methods.map((method) => adapter.keyOf(method, own)).find(Boolean);
    return key === undefined ? path : path.with(1, key);
  }
  const at = first === 'components' ? 2 : 1;
  return path.length > at ? path.with(at, adapter.nameOf(path[at - 1] ?? '', path[at] ?? '')) : path;
}

/**
 * Returns the comments of an input that the joined text lacks. From its other files, only those on copied parts count.
 */
function missingFrom(joined: string, input: Input, plan: JoinPlan): LostComment[] {
  const { files, entry } = input.specification;
  return files.names.flatMap((file) => {
    const parsed = files.get(file);
    if (parsed?.source.format !== 'yaml') return [];
    const footer = parsed.source.text.slice(parsed.root.origin?.end).split(/[ \t\r]*\n/);
    return commentsMissingFrom(joined, parsed.root).flatMap(({ text, path }): LostComment[] => {
      if (file === entry && footer.includes(text)) return [{ text, path: undefined }];
      const home = file === entry ? path : homeOf({ file, path }, input.homes);
      return home ? [{ text, path: joinedPath(home, input, plan) }] : [];
    });
  });
}

/** Returns the offset of the deepest entry along a path that starts its own line. */
function offsetOf(root: Node, path: readonly string[]): number {
  let offset = 0;
  let node: Node | undefined = root;
  for (const step of path) {
    const entry: tree.Entry | undefined =
      node?.kind === 'mapping' ? node.entries.find(({ key }) => key === step) : undefined;
    if (entry?.origin?.context !== 'mapping') break;
    // A comment above the first field is about the whole document, so it goes to the very top.
    offset = entry.origin.head === root.origin?.body ? 0 : entry.origin.head;
    node = entry.value;
  }
  return offset;
}

/** Inserts each comment that the joined YAML lacks above the field that it belonged to. */
export function withAllComments(joined: string, plan: JoinPlan): string {
  const missing = plan.inputs.flatMap((input) => missingFrom(joined, input, plan));
  if (missing.length === 0) return joined;
  const newline = joined.includes('\r\n') ? '\r\n' : '\n';
  const whole = joined.endsWith('\n') || missing.every(({ path }) => path) ? joined : joined + newline;
  const { root } = parseFile('joined.yaml', whole);
  const lines = new Map<number, Set<string>>();
  for (const { text, path } of missing) {
    const start = path ? lineStart(whole, offsetOf(root, path)) : whole.length;
    const indentation = /^ */.exec(whole.slice(start, start + 1000))?.[0] ?? '';
    lines.set(start, (lines.get(start) ?? new Set<string>()).add(indentation + text + newline));
  }
  const starts = [...lines.keys()].sort((a, b) => a - b);
  const pieces = starts.map(
    (start, index) => whole.slice(starts[index - 1], start) + [...(lines.get(start) ?? [])].join(''),
  );
  return pieces.join('') + whole.slice(starts.at(-1));
}

import {
  commentsMissingFrom,
  lineStart,
  parseFile,
  printFile,
  tree,
  type Format,
  type Node,
} from '@oas-xform/core';
import { formatOf, type Input } from './inputs';
import type { Plan } from './plan';

/** Where a place of an input is in the joined document. */
function joinedPath(path: readonly string[], input: Input, { adapterOf }: Plan): readonly string[] {
  const adapter = adapterOf(input);
  const [first = '', second = '', third = ''] = path;
  if (first === 'paths') {
    const methods = [third, ...tree.keys(tree.dig(input.specification.root, [first, second]))];
    const key = methods.map((method) => adapter.keyOf(method, second)).find(Boolean);
    return key === undefined ? path : path.with(1, key);
  }
  const at = first === 'components' ? 2 : 1;
  return path.length > at ? path.with(at, adapter.nameOf(path[at - 1] ?? '', path[at] ?? '')) : path;
}

/** The start of the deepest entry on a path that has a line of its own. */
function offsetOf(root: Node, path: readonly string[]): number {
  let offset = 0;
  let node: Node | undefined = root;
  for (const step of path) {
    const entry: tree.Entry | undefined =
      node?.kind === 'mapping' ? node.entries.find(({ key }) => key === step) : undefined;
    if (entry?.origin?.context !== 'mapping') break;
    // What stood above the first field of an input speaks of the whole, and goes first.
    offset = entry.origin.head === root.origin?.body ? 0 : entry.origin.head;
    node = entry.value;
  }
  return offset;
}

/** A shared part has the text of one input. The comments that the others had on it go above the same field. */
function withAllComments(text: string, plan: Plan): string {
  const missing = plan.inputs.flatMap((input) =>
    formatOf(input.specification) === 'yaml'
      ? commentsMissingFrom(text, input.specification.files.root.root).map((comment) => ({
          comment: comment.text,
          path: joinedPath(comment.path, input, plan),
        }))
      : [],
  );
  if (missing.length === 0) return text;
  const { root } = parseFile('joined.yaml', text);
  const lines = new Map<number, Set<string>>();
  for (const { comment, path } of missing) {
    const start = lineStart(text, offsetOf(root, path));
    const indentation = /^ */.exec(text.slice(start, start + 1000))?.[0] ?? '';
    lines.set(start, (lines.get(start) ?? new Set<string>()).add(`${indentation}${comment}\n`));
  }
  const starts = [...lines.keys()].sort((a, b) => a - b);
  const pieces = starts.map(
    (start, index) => text.slice(starts[index - 1], start) + [...(lines.get(start) ?? [])].join(''),
  );
  return pieces.join('') + text.slice(starts.at(-1));
}

/** The text of the joined document, in the style of the newest input that has its format. */
export function printJoined(root: Node, format: Format, plan: Plan): string {
  const files = plan.inputs
    .map(({ specification }) => specification.files.root)
    .filter(({ source }) => source.format === format);
  const newest = files.at(-1) as (typeof files)[number];
  // Aliases are looked after only in a file that is known to have anchors.
  const file = files.findLast(({ source }) => source.hasAnchors) ?? newest;
  return printFile(file, root, newest.style, (text) =>
    format === 'yaml' ? withAllComments(text, plan) : text,
  );
}

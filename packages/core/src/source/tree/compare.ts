import { field, fields, glanceAt, isTrue, unalias } from './access';
import { isPristine, type Entry, type Node, type Scalar } from './node';

/** Normalises a scalar for comparison. Long numbers keep their digits, since a double cannot tell them apart. */
function canonical(scalar: Scalar): string {
  const { type, text } = scalar;
  if (type === 'string') return text;
  if (type !== 'number') return type === 'null' ? '' : String(isTrue(scalar));
  return text.length > 15 || Number.isNaN(Number(text)) ? text : String(Number(text));
}

/** Whether two unedited nodes have identical source text, which proves them equal without walking them. */
function wereReadAlike(a: Node, b: Node): boolean {
  if (!isPristine(a) || !isPristine(b)) return false;
  const { source, start, end } = a.origin;
  const other = b.origin;
  if (end - start !== other.end - other.start) return false;
  if (source.format === 'json' && other.source.format === 'json')
    return source.text.slice(start, end) === other.source.text.slice(other.start, other.end);
  // In YAML the indentation must match too, and the file must have no anchors: one alias name can mean two nodes.
  const { context, column, slot } = a.origin;
  if (source !== other.source || source.hasAnchors || context !== other.context || column !== other.column)
    return false;
  return source.text.slice(slot, end) === source.text.slice(other.slot, other.end);
}

/** Whether two nodes have the same data, ignoring layout and the order of keys. */
export function sameData(left: Node | undefined, right: Node | undefined): boolean {
  if (left === right) return true;
  const a = unalias(left);
  const b = unalias(right);
  if (a === b) return true;
  if (!a || !b || a.tag !== b.tag) return false;
  if (a.kind === 'scalar')
    return b.kind === 'scalar' && a.type === b.type && (a.text === b.text || canonical(a) === canonical(b));
  if (b.kind !== a.kind) return false;
  if (wereReadAlike(a, b)) return true;
  const ours = a.kind === 'sequence' ? a.entries : fields(a);
  const theirs = b.kind === 'sequence' ? b.entries : fields(b);
  if (ours.length !== theirs.length) return false;
  for (let index = 0; index < ours.length; index++) {
    const { key, value } = ours[index] as Entry;
    const other = theirs[index];
    if (!sameData(value, (other?.key === key ? other : field(b, key))?.value)) return false;
  }
  return true;
}

function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

const mix = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ (hash >>> 12);

/** Hashes a node's data. Records store this hash, so the algorithm must never change. */
export function hashOf(node: Node | undefined): number {
  const meant = unalias(node);
  if (!meant) return 0;
  if (meant.kind === 'scalar') {
    return hashText(
      meant.type === 'number' ? String(Number(meant.text)) : canonical(meant),
      meant.type === 'string' ? 0x811c9dc5 : 7,
    );
  }
  let hash = meant.kind === 'mapping' ? 1 : 2;
  const entries = glanceAt(meant);
  for (let index = 0; index < entries.length; index++) {
    const { key, value } = entries[index] as Entry;
    if (meant.kind === 'mapping') hash = (hash + mix(hashText(key, mix(hashOf(value))))) | 0;
    else hash = mix(Math.imul(hash, 31) + hashOf(value));
  }
  return hash;
}

/** Removes the values whose nodes have the same data as an earlier one. It runs in linear time. */
export function distinct<T>(values: readonly T[], nodeOf: (value: T) => Node | undefined): T[] {
  if (values.length < 2) return [...values];
  const first = nodeOf(values[0] as T);
  if (values.every((value) => sameData(first, nodeOf(value)))) return values.slice(0, 1);
  const buckets = new Map<number, (Node | undefined)[]>();
  return values.filter((value) => {
    const node = nodeOf(value);
    const hash = hashOf(node);
    const bucket = buckets.get(hash) ?? [];
    if (bucket.some((other) => sameData(other, node))) return false;
    buckets.set(hash, [...bucket, node]);
    return true;
  });
}

import type { Position } from '../../diagnostic';
import type { Format, Source } from './node';

export const newSource = (file: string, text: string, format: Format): Source => ({
  file,
  text,
  format,
  hasAnchors: false,
  hasMergeKeys: format === 'yaml' && text.includes('<<'),
  repeatedKeys: new Set(),
  keyNodes: new Map(),
});

/**
 * Caches the offsets of the lines found so far. `Infinity` marks the end, so that the last line is searched only once.
 */
const lineStarts = new WeakMap<Source, number[]>();

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts.get(source) ?? [0];
  lineStarts.set(source, starts);
  for (let at = starts.at(-1) ?? 0; at <= offset; starts.push(at))
    at = source.text.indexOf('\n', at) + 1 || Infinity;
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file: source.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

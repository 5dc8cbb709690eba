// Patience diff: lines that occur once on each side are matched first, and the stretches between them in turn.
// The editor's own diff compares characters, and on a large conversion gives up and marks everything.
import { Change } from '@codemirror/merge';

/** Lines [fromA, toA) of one text, against [fromB, toB) of the other. */
type Stretch = Pick<Change, 'fromA' | 'toA' | 'fromB' | 'toB'>;
type Pair = readonly [a: number, b: number];
type Lines = readonly string[];

/** Without what both sides start and end with. It serves for lines, and for the characters of a line. */
function trimmed(a: ArrayLike<string>, b: ArrayLike<string>, { fromA, toA, fromB, toB }: Stretch): Stretch {
  while (fromA < toA && fromB < toB && a[fromA] === b[fromB]) [fromA, fromB] = [fromA + 1, fromB + 1];
  while (fromA < toA && fromB < toB && a[toA - 1] === b[toB - 1]) [toA, toB] = [toA - 1, toB - 1];
  return { fromA, toA, fromB, toB };
}

function positionsIn(lines: Lines, from: number, to: number): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  lines.slice(from, to).forEach((line, at) => {
    if (!positions.has(line)) positions.set(line, []);
    positions.get(line)?.push(from + at);
  });
  return positions;
}

/** Lines that occur once on each side. Where there is none, each occurrence goes with that of the same rank. */
function equalPairs(a: Lines, b: Lines, { fromA, toA, fromB, toB }: Stretch): Pair[] {
  const positionsB = positionsIn(b, fromB, toB);
  const lines = [...positionsIn(a, fromA, toA)].map(([line, inA]) => ({
    inA,
    inB: positionsB.get(line) ?? [],
  }));
  const unique = lines.filter(({ inA, inB }) => inA.length === 1 && inB.length === 1);
  return (unique.length > 0 ? unique : lines)
    .flatMap(({ inA, inB }) => inA.slice(0, inB.length).map((at, rank): Pair => [at, inB[rank] ?? 0]))
    .sort(([x], [y]) => x - y);
}

/** The most pairs that are in the same order on both sides: a longest increasing subsequence. */
function inOrder(pairs: readonly Pair[]): Pair[] {
  type Chain = { pair: Pair; before: Chain | undefined };
  const bestOfLength: Chain[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, bestOfLength.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((bestOfLength[middle]?.pair[1] ?? 0) < pair[1]) low = middle + 1;
      else high = middle;
    }
    bestOfLength[low] = { pair, before: bestOfLength[low - 1] };
  }
  const kept: Pair[] = [];
  for (let chain = bestOfLength.at(-1); chain; chain = chain.before) kept.push(chain.pair);
  return kept.reverse();
}

function differences(a: Lines, b: Lines, whole: Stretch): Stretch[] {
  const stretch = trimmed(a, b, whole);
  let { fromA, fromB } = stretch;
  if (fromA === stretch.toA && fromB === stretch.toB) return [];
  const anchors = inOrder(equalPairs(a, b, stretch));
  if (anchors.length === 0) return [stretch];
  return [...anchors, [stretch.toA, stretch.toB] as const].flatMap(([toA, toB]) => {
    const between = { fromA, toA, fromB, toB };
    [fromA, fromB] = [toA + 1, toB + 1];
    return differences(a, b, between);
  });
}

function offsetsOf(lines: Lines): (line: number) => number {
  let end = 0;
  const ends = lines.map((line) => (end += line.length));
  return (line) => ends[line - 1] ?? 0;
}

export function lineDiff(textA: string, textB: string): Change[] {
  const [a, b] = [textA.split(/(?<=\n)/), textB.split(/(?<=\n)/)];
  const [inA, inB] = [offsetsOf(a), offsetsOf(b)];
  return differences(a, b, { fromA: 0, toA: a.length, fromB: 0, toB: b.length }).map((lines) => {
    const whole = {
      fromA: inA(lines.fromA),
      toA: inA(lines.toA),
      fromB: inB(lines.fromB),
      toB: inB(lines.toB),
    };
    const { fromA, toA, fromB, toB } = trimmed(textA, textB, whole);
    const isOneLine = lines.toA - lines.fromA === 1 && lines.toB - lines.fromB === 1;
    return isOneLine
      ? new Change(fromA, toA, fromB, toB)
      : new Change(whole.fromA, whole.toA, whole.fromB, whole.toB);
  });
}

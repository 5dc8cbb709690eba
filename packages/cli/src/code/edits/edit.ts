/** Replaces [start, end) of the original text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const cut = (start: number, end: number): Edit => ({ start, end, text: '' });

export const replace = (node: { getStart(): number; getEnd(): number }, text: string): Edit => ({
  start: node.getStart(),
  end: node.getEnd(),
  text,
});

/** Whether two edits claim the same text. Cuts may share it. */
export const collide = (a: Edit, b: Edit): boolean =>
  a.start < b.end && b.start < a.end && (a.text.trim() !== '' || b.text.trim() !== '');

/** Insertions at one offset keep their order. Indentation that is added to text that is cut goes with it. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  const ordered = edits.toSorted(
    (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
  );
  let output = '';
  let cursor = 0;
  for (const { start, end, text } of ordered) {
    if (start >= cursor) output += original.slice(cursor, start) + text;
    cursor = Math.max(cursor, end);
  }
  return output + original.slice(cursor);
}

/** A text with the escapes of strings and markup undone, since `\/pets` and `a\u0026b` hold a key as well. */
export interface Unescaped {
  readonly text: string;
  /** Where an offset of `text` is in the text as it was written. */
  readonly offsetOf: (offset: number) => number;
}

const ESCAPE = /\\(?:u([\da-f]{4})|x([\da-f]{2})|(['"/\\]))|&amp;/gi;

export function unescaped(written: string): Unescaped {
  /** From `start` on, the written text is ahead `by` so many characters. */
  const shifts: { start: number; by: number }[] = [];
  const text = written.replace(ESCAPE, (escape, unit?: string, byte?: string, plain?: string, at = 0) => {
    const by = shifts.at(-1)?.by ?? 0;
    shifts.push({ start: at - by + 1, by: by + escape.length - 1 });
    const digits = unit ?? byte;
    return digits === undefined ? (plain ?? '&') : String.fromCharCode(parseInt(digits, 16));
  });
  return { text, offsetOf: (offset) => offset + (shifts.findLast(({ start }) => start <= offset)?.by ?? 0) };
}

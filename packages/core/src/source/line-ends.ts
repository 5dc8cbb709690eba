import { reserveLike } from './memory';

/** Detects a file's line end. A file with mixed line ends counts as `\n`, so that each one stays as it is. */
export function lineEndOf(text: string): string {
  if (!text.includes('\r') || /(?<!\r)\n/.test(text)) return '\n';
  return text.includes('\n') ? '\r\n' : '\r';
}

const STRETCH = 100_000;

/**
 * Converts line ends a piece at a time, since splitting a whole file would allocate a string for every line at once.
 */
export function withLineEnds(text: string, from: string, to: string): string {
  if (from === to) return text;
  reserveLike(text, text.length * 2);
  const stretches: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    const found = text.indexOf(from, start + STRETCH);
    end = found < 0 ? text.length : found;
    stretches.push(text.slice(start, end).split(from).join(to));
  }
  return stretches.join('');
}

import type { Source } from '../tree/node';
import { lineStart, nextLine } from '../tree/trivia';

export interface Cause {
  readonly offset: number;
  readonly reason: string;
  readonly hint: string;
}

/** Signs that explain a syntax error, no matter where in the text the parser stopped. */
const ANYWHERE = [
  {
    mark: /^<{7} /m,
    reason: 'it has the markers of a merge conflict',
    hint: 'resolve the conflict, and run again',
  },
  {
    mark: /^(?:```|~~~)/m,
    reason: 'it has the fence of a Markdown code block',
    hint: 'keep only what stands between the fences',
  },
];

function inJson(text: string, offset: number): Cause | undefined {
  if (/^(?:\/[/*]|#)/.test(text.slice(offset, offset + 2)))
    return { offset, reason: 'it has a comment', hint: 'remove it, or write the document as YAML' };
  const before = text.slice(Math.max(0, offset - 200), offset);
  if (!/[}\]]/.test(text[offset] ?? '') || !before.trimEnd().endsWith(',')) return undefined;
  return { offset, reason: 'a comma stands before this closing bracket', hint: 'remove the comma' };
}

function inYaml(text: string, offset: number): Cause | undefined {
  const start = lineStart(text, offset);
  const line = text.slice(start, nextLine(text, offset));
  if (/^ *\t/.test(line))
    return { offset, reason: 'this line is indented with a tab', hint: 'indent with spaces' };
  const noBreak = text
    .slice(lineStart(text, Math.max(0, start - 1)), start + line.length)
    .search(/(?<=^ *-?|:)\u00a0/m);
  if (noBreak >= 0)
    return {
      offset,
      reason: 'this line or the one before has a no-break space',
      hint: 'use plain spaces to indent, and after a colon or dash',
    };
  if (/\{\{|\{%/.test(line))
    return {
      offset,
      reason: 'this line looks like a template',
      hint: 'convert what the template is rendered to',
    };
  return undefined;
}

/** Guesses the real cause of a syntax error. Parsers name only the symptom, at the `offset` where they stopped. */
export function likelyCause({ text, format }: Source, offset: number): Cause | undefined {
  for (const { mark, reason, hint } of ANYWHERE) {
    const at = text.search(mark);
    if (at >= 0) return { offset: at, reason, hint };
  }
  return format === 'json' ? inJson(text, offset) : inYaml(text, offset);
}

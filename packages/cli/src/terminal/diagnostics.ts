import { styleText } from 'node:util';
import type { Diagnostic } from '@oas-xform/core';
import { OPTIONS } from '../failure';
import { shown } from '../files/paths';
import { StandardStream } from './streams';

const COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Text from a document with its control and direction characters spelled out, so that it cannot steer the terminal. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Colours text for standard error, if that is a terminal and `NO_COLOR` is not set. */
export const paint = (color: Parameters<typeof styleText>[0], text: string): string =>
  process.stderr.isTTY && !process.env.NO_COLOR && process.stderr.hasColors()
    ? styleText(color, text, { validateStream: false })
    : text;

export function formatDiagnostic({ severity, file, line, column, code, cause, hint }: Diagnostic): string {
  const place = file === OPTIONS ? 'oas-xform:' : `${printable(shown(file))}:${line}:${column}`;
  const first = `${place} ${paint(COLORS[severity], severity)} ${code}: ${printable(cause)}`;
  return hint === undefined ? first : `${first}\n  ${paint('dim', 'hint:')} ${printable(hint)}`;
}

const stream = new StandardStream('stderr');

/** If it fails, only the exit code is left to say so. */
export const standardError = (): StandardStream => stream;

/** Writes lines to standard error, where every message goes. */
export function say(lines: readonly string[]): void {
  if (lines.length > 0) standardError().write(`${lines.join('\n')}\n`);
}

export const printDiagnostics = (diagnostics: readonly Diagnostic[]): void =>
  say(diagnostics.map(formatDiagnostic));

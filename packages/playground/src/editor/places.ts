import { foldedRanges, unfoldEffect } from '@codemirror/language';
import type { StateEffect, Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from 'oas-xform';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

export type Side = 'input' | 'output';

/** A place to show, on one side. With `focus`, the keyboard goes there too. */
export interface Destination {
  side: Side;
  place: Place;
  focus?: boolean;
}

export function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column - 1, to);
}

/** Puts the cursor at an offset, and unfolds what hides it. */
export function moveCursor(view: EditorView, anchor: number): void {
  const effects: StateEffect<unknown>[] = [];
  foldedRanges(view.state).between(
    anchor,
    anchor,
    (from, to) => void effects.push(unfoldEffect.of({ from, to })),
  );
  view.dispatch({ selection: { anchor }, effects });
}

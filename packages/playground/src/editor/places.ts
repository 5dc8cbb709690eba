import { foldedRanges, unfoldEffect } from '@codemirror/language';
import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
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

/** Four whole lines of 18px, and the room above the letters of the next. */
const CONTEXT_PX = 74;

export const scrollTo = (offset: number, fromTop = CONTEXT_PX) =>
  EditorView.scrollIntoView(offset, { y: 'start', yMargin: fromTop });

/** Puts the cursor at an offset, unfolds what hides it, and scrolls there. */
export function goTo(view: EditorView, anchor: number): void {
  const effects = [scrollTo(anchor)];
  foldedRanges(view.state).between(
    anchor,
    anchor,
    (from, to) => void effects.push(unfoldEffect.of({ from, to })),
  );
  view.dispatch({ selection: { anchor }, effects });
}

/** Notes which line is at the top of the pane. Gives the function that brings it back there. */
export function holdPlace(view: EditorView, pane: Element): () => void {
  const { top } = pane.getBoundingClientRect();
  const cutOff = view.lineBlockAtHeight(top - view.documentTop);
  const offset = Math.min(cutOff.to + 1, view.state.doc.length);
  const fromTop = Math.max((view.coordsAtPos(offset)?.top ?? top) - top, 0);
  const isScrolled = pane.scrollTop > 0;
  return () => isScrolled && view.dispatch({ effects: scrollTo(offset, fromTop) });
}

import type { MergeView } from '@codemirror/merge';
import { EditorView } from '@codemirror/view';

/** Four whole lines of 18px, and the room above the letters of the next. */
const CONTEXT_PX = 74;

/**
 * Holds one line at its height in the pane, until the user scrolls or types.
 *
 * To scroll there once is not enough. The two editors estimate the heights of what is out of view, and align
 * themselves again after each scroll, which in a large document moves the line by several screens.
 */
export class Anchor {
  private held: { view: EditorView; offset: number; fromTop: number } | undefined;
  private frame = 0;

  constructor(private readonly merge: MergeView) {
    for (const type of ['wheel', 'touchstart', 'pointerdown', 'keydown'])
      merge.dom.addEventListener(type, () => this.release(), { capture: true, passive: true });
  }

  hold(view: EditorView, offset: number, fromTop = CONTEXT_PX): void {
    this.held = { view, offset, fromTop };
    this.restore();
  }

  /** Holds the line of the input that is at the top of the pane now, unless a line of the input is held already. */
  holdTopLine(): void {
    const { a, dom } = this.merge;
    if (this.held?.view === a) return;
    if (dom.scrollTop === 0) return this.release();
    const { top } = dom.getBoundingClientRect();
    const offset = Math.min(a.lineBlockAtHeight(top - a.documentTop).to + 1, a.state.doc.length);
    this.hold(a, offset, Math.max((a.coordsAtPos(offset)?.top ?? top) - top, 0));
  }

  release(): void {
    this.held = undefined;
  }

  /** Scrolls back to the line in the next frame. An editor takes no command while it is updating. */
  restore(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      if (!this.held) return;
      const { view, offset, fromTop } = this.held;
      view.dispatch({ effects: EditorView.scrollIntoView(offset, { y: 'start', yMargin: fromTop }) });
    });
  }
}

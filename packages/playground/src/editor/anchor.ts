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
  /** Whether the user has scrolled, typed or asked for a place. */
  isSteered = false;
  private held: { view: EditorView; offset: number; fromTop: number; scrollsSideways: boolean } | undefined;
  private frame = 0;

  constructor(private readonly merge: MergeView) {
    const letGo = (): void => {
      this.isSteered = true;
      this.release();
    };
    for (const type of ['wheel', 'touchstart', 'pointerdown', 'keydown'])
      merge.dom.addEventListener(type, letGo, { capture: true, passive: true });
  }

  /** Scrolls to a place, and holds it near the top of the pane. */
  hold(view: EditorView, offset: number): void {
    this.held = { view, offset, fromTop: CONTEXT_PX, scrollsSideways: true };
    this.restore();
  }

  /** Holds a place that the user has asked for. */
  steerTo(view: EditorView, offset: number): void {
    this.isSteered = true;
    this.hold(view, offset);
  }

  /** Holds the line of the input that is at the top of the pane now, unless a line of the input is held already. */
  holdTopLine(): void {
    const { a, dom } = this.merge;
    if (this.held?.view === a) return;
    if (dom.scrollTop === 0) return this.release();
    const { top } = dom.getBoundingClientRect();
    const offset = Math.min(a.lineBlockAtHeight(top - a.documentTop).to + 1, a.state.doc.length);
    const fromTop = Math.max((a.coordsAtPos(offset)?.top ?? top) - top, 0);
    this.held = { view: a, offset, fromTop, scrollsSideways: false };
    this.restore();
  }

  release(): void {
    this.held = undefined;
  }

  /** Scrolls back to the line in the next frame. An editor takes no command while it is updating. */
  restore(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.scroll());
  }

  private scroll(): void {
    if (!this.held) return;
    const { view, offset, fromTop, scrollsSideways } = this.held;
    const { dom } = this.merge;
    // The editor's own scrolling goes sideways too, which would leave the end of a long line while it is typed.
    const drawn = scrollsSideways ? null : view.coordsAtPos(offset);
    if (drawn) dom.scrollTop += drawn.top - dom.getBoundingClientRect().top - fromTop;
    else view.dispatch({ effects: EditorView.scrollIntoView(offset, { y: 'start', yMargin: fromTop }) });
  }
}

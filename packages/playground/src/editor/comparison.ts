import { foldEffect, unfoldAll } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { Compartment } from '@codemirror/state';
import { EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic } from 'oas-xform';
import { Anchor } from './anchor';
import { inputExtensions, languageOf, outputExtensions } from './extensions';
import { setHistoryAside, takeHistory } from './histories';
import { lineDiff } from './line-diff';
import { moveCursor, offsetOf, type Destination, type Side } from './places';
import { outsideRecords, recordsIn } from './records';

function foldRecords(view: EditorView): void {
  view.dispatch({ effects: recordsIn(view.state.doc).map((range) => foldEffect.of(range)) });
}

function isPastedOver({ startState: { selection, doc }, transactions }: ViewUpdate): boolean {
  const isAllSelected = selection.main.to - selection.main.from === doc.length;
  return isAllSelected && transactions.some((each) => each.isUserEvent('input.paste'));
}

interface Handlers {
  onEdit(text: string, isPastedOver: boolean): void;
  onReveal(side: Side): void;
}

/** The input and the output of one file, side by side. */
export class Comparison {
  private readonly language = new Compartment();
  private readonly wrapping = new Compartment();
  private readonly merge: MergeView;
  private readonly anchor: Anchor;
  /** The editor holds lines without their ends. A document from Windows gets its own back. */
  private readonly lineEnd: string;
  private foldsRecords = true;

  constructor(
    parent: Element,
    private readonly file: string,
    text: string,
    private readonly handlers: Handlers,
  ) {
    this.lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    const shared = [
      this.language.of(languageOf(text)),
      this.wrapping.of([]),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
    const prompt = placeholder('Paste an OpenAPI document here, or drop a file.');
    const resumed = takeHistory(file, text);
    this.merge = new MergeView({
      parent,
      a: { ...resumed, extensions: [inputExtensions, resumed.extensions, shared, prompt] },
      b: { doc: text, extensions: [outputExtensions, shared] },
      diffConfig: { override: lineDiff },
    });
    this.anchor = new Anchor(this.merge);
    if (resumed.selection) this.anchor.steerTo(this.merge.a, this.merge.a.state.selection.main.head);
  }

  showOutput(text: string): void {
    const { a, b } = this.merge;
    this.anchor.holdTopLine();
    b.dispatch({
      changes: { from: 0, to: b.state.doc.length, insert: text },
      effects: this.language.reconfigure(languageOf(text)),
      selection: { anchor: 0 },
    });
    if (this.foldsRecords) foldRecords(b);
    const [firstChange] = this.merge.chunks;
    // A user who has begun to work in the input is left where they are.
    if (firstChange && !a.hasFocus && !this.anchor.isSteered) {
      this.anchor.hold(a, Math.min(firstChange.fromA, a.state.doc.length));
      this.handlers.onReveal('output');
    }
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.merge.a;
    const marks = diagnostics
      .filter(({ severity }) => severity !== 'info')
      .map(({ severity, cause, code, ...place }) => {
        const from = offsetOf(state.doc, place);
        return { from, to: state.doc.lineAt(from).to, severity, message: cause, source: code };
      });
    this.merge.a.dispatch(setDiagnostics(state, marks));
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error && !this.merge.a.hasFocus) this.reveal({ side: 'input', place: error });
  }

  setFolding(on: boolean): void {
    this.foldsRecords = on;
    this.changeBoth(on ? foldRecords : unfoldAll);
  }

  setWrapping(on: boolean): void {
    this.changeBoth((view) =>
      view.dispatch({ effects: this.wrapping.reconfigure(on ? EditorView.lineWrapping : []) }),
    );
  }

  /** An overload that is in a record of the output is shown by the operation that holds the record. */
  reveal({ side, place, focus }: Destination): void {
    const view = this.viewOf(side);
    const offset = offsetOf(view.state.doc, place);
    const target = side === 'output' ? outsideRecords(view.state.doc, offset) : offset;
    moveCursor(view, target);
    this.anchor.steerTo(view, target);
    this.handlers.onReveal(side);
    if (!focus) return;
    // In a narrow window, the editors may be out of view, and that side is hidden until the next frame.
    this.merge.dom.scrollIntoView({ block: 'nearest' });
    requestAnimationFrame(() => view.focus());
  }

  goToChange(direction: 'next' | 'previous', side: Side): void {
    (direction === 'next' ? goToNextChunk : goToPreviousChunk)(this.viewOf(side));
  }

  destroy(): void {
    setHistoryAside(this.file, this.merge.a.state);
    this.anchor.release();
    this.merge.destroy();
  }

  private viewOf(side: Side): EditorView {
    return side === 'input' ? this.merge.a : this.merge.b;
  }

  private changeBoth(change: (view: EditorView) => unknown): void {
    this.anchor.holdTopLine();
    [this.merge.a, this.merge.b].forEach(change);
  }

  private follow(update: ViewUpdate): void {
    const { view, state, transactions } = update;
    if (update.docChanged && view === this.merge.a) {
      this.anchor.release();
      const text = state.doc.sliceString(0, state.doc.length, this.lineEnd);
      if (isPastedOver(update)) {
        view.dispatch({ effects: this.language.reconfigure(languageOf(text)), selection: { anchor: 0 } });
        this.anchor.hold(view, 0);
      }
      this.handlers.onEdit(text, isPastedOver(update));
    }
    const jumps = transactions.some(
      (each) => each.isUserEvent('select.byChunk') || each.isUserEvent('select.search'),
    );
    if (jumps) this.anchor.steerTo(view, state.selection.main.head);
    else if (update.heightChanged) this.anchor.restore();
  }
}

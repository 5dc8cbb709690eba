import { foldEffect, unfoldAll } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { Compartment } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import type { Diagnostic } from 'oas-xform';
import { inputExtensions, languageOf, outputExtensions } from './extensions';
import { lineDiff } from './line-diff';
import { goTo, holdPlace, offsetOf, scrollTo, type Destination, type Side } from './places';
import { outsideRecords, recordsIn } from './records';

function foldRecords(view: EditorView): void {
  view.dispatch({ effects: recordsIn(view.state.doc).map((range) => foldEffect.of(range)) });
}

/** The input and the output side by side. */
export class Comparison {
  private readonly language = new Compartment();
  private readonly wrapping = new Compartment();
  private readonly merge: MergeView;
  private hasOutput = false;
  private foldsRecords = true;

  constructor(
    parent: Element,
    text: string,
    onEdit: (text: string) => void,
    private readonly onReveal: (side: Side) => void,
  ) {
    // The editor holds lines without their ends. A document from Windows gets its own back.
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    const listener = EditorView.updateListener.of(({ docChanged, state: { doc } }) => {
      if (docChanged) onEdit(doc.sliceString(0, doc.length, lineEnd));
    });
    const language = this.language.of(languageOf(text));
    const prompt = placeholder('Paste an OpenAPI document here, or drop a file.');
    this.merge = new MergeView({
      parent,
      a: { doc: text, extensions: [inputExtensions, language, this.wrapping.of([]), listener, prompt] },
      b: { doc: text, extensions: [outputExtensions, language, this.wrapping.of([])] },
      diffConfig: { override: lineDiff },
    });
  }

  showOutput(text: string): void {
    const { a, b, dom } = this.merge;
    const restore = holdPlace(a, dom);
    b.dispatch({
      changes: { from: 0, to: b.state.doc.length, insert: text },
      effects: this.language.reconfigure(languageOf(text)),
      selection: { anchor: 0 },
    });
    if (this.foldsRecords) foldRecords(b);
    const [firstChange] = this.merge.chunks;
    if (firstChange && !this.hasOutput && !a.hasFocus) {
      a.dispatch({ effects: scrollTo(firstChange.fromA) });
      this.onReveal('output');
    } else restore();
    this.hasOutput = true;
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
    goTo(view, side === 'output' ? outsideRecords(view.state.doc, offset) : offset);
    this.onReveal(side);
    // In a narrow window, that side may be hidden until the next frame.
    if (focus) requestAnimationFrame(() => view.focus());
  }

  goToChange(direction: 'next' | 'previous', side: Side): void {
    (direction === 'next' ? goToNextChunk : goToPreviousChunk)(this.viewOf(side));
  }

  destroy(): void {
    this.merge.destroy();
  }

  private viewOf(side: Side): EditorView {
    return side === 'input' ? this.merge.a : this.merge.b;
  }

  private changeBoth(change: (view: EditorView) => unknown): void {
    const { a, b, dom } = this.merge;
    const restore = holdPlace(a, dom);
    [a, b].forEach(change);
    restore();
    // The heights of lines out of view are estimates, which the editors correct in the next frame.
    requestAnimationFrame(restore);
  }
}

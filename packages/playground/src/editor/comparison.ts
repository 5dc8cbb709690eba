import { foldEffect, foldedRanges, unfoldAll, unfoldEffect } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { Compartment, type Text } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import type { Diagnostic } from 'oas-xform';
import { inputExtensions, languageOf, outputExtensions } from './extensions';
import { lineDiff } from './line-diff';
import { recordsIn } from './records';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column - 1, to);
}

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
    private readonly onReveal: () => void,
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

  /** Without a text, the input stands in, hidden, so that none of its lines is marked as changed. */
  showOutput(text: string | undefined): void {
    const { a, b } = this.merge;
    const insert = text ?? a.state.doc.toString();
    b.dispatch({
      changes: { from: 0, to: b.state.doc.length, insert },
      effects: this.language.reconfigure(languageOf(insert)),
      selection: { anchor: 0 },
    });
    if (this.foldsRecords) foldRecords(b);
    if (!this.hasOutput && text !== undefined && !a.hasFocus) this.showFirstChange();
    this.hasOutput ||= text !== undefined;
  }

  private showFirstChange(): void {
    const [first] = this.merge.chunks;
    if (first)
      this.merge.a.dispatch({ effects: EditorView.scrollIntoView(first.fromA, { y: 'start', yMargin: 60 }) });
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
    if (error && !this.merge.a.hasFocus) this.reveal(error, false);
  }

  setFolding(on: boolean): void {
    this.foldsRecords = on;
    for (const view of [this.merge.a, this.merge.b]) (on ? foldRecords : unfoldAll)(view);
  }

  setWrapping(on: boolean): void {
    const effects = this.wrapping.reconfigure(on ? EditorView.lineWrapping : []);
    for (const view of [this.merge.a, this.merge.b]) view.dispatch({ effects });
  }

  /** Puts the cursor of the input at a place, and scrolls there. */
  reveal(place: Place, focus: boolean): void {
    const view = this.merge.a;
    const anchor = offsetOf(view.state.doc, place);
    const effects = [EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 80 })];
    foldedRanges(view.state).between(
      anchor,
      anchor,
      (from, to) => void effects.push(unfoldEffect.of({ from, to })),
    );
    view.dispatch({ selection: { anchor }, effects });
    this.onReveal();
    // In a narrow window the input may be hidden until the next frame.
    if (focus) requestAnimationFrame(() => view.focus());
  }

  goToChange(direction: 'next' | 'previous', side: 'input' | 'output'): void {
    (direction === 'next' ? goToNextChunk : goToPreviousChunk)(
      side === 'input' ? this.merge.a : this.merge.b,
    );
  }

  destroy(): void {
    this.merge.destroy();
  }
}

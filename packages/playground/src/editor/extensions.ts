import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { codeFolding, foldGutter, foldKeymap, syntaxHighlighting } from '@codemirror/language';
import { goToNextChunk, goToPreviousChunk } from '@codemirror/merge';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { isJson } from '../job';

export const languageOf = (text: string): Extension => (isJson(text) ? json() : yaml());

const folding = codeFolding({
  preparePlaceholder: ({ doc }, { from, to }) => doc.lineAt(to).number - doc.lineAt(from).number,
  placeholderDOM: (_, onclick, lines: number) =>
    Object.assign(document.createElement('span'), {
      className: 'folded',
      textContent: `${lines} ${lines === 1 ? 'line' : 'lines'}`,
      title: 'Unfold',
      onclick,
    }),
});

/** A cursor that was sent somewhere shows its line, even while the focus is elsewhere. */
const markMoved = EditorView.editorAttributes.compute(['selection'], ({ selection }) => ({
  class: selection.main.head > 0 ? 'cursor-moved' : '',
}));

/** Tab is left to the browser, so that the keyboard is never trapped in an editor. */
const shared = (label: string): Extension => [
  lineNumbers(),
  foldGutter(),
  folding,
  highlightSpecialChars(),
  highlightActiveLine(),
  markMoved,
  syntaxHighlighting(classHighlighter),
  search({ top: true }),
  keymap.of([
    { key: 'F7', run: goToNextChunk, shift: goToPreviousChunk, preventDefault: true },
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...foldKeymap,
  ]),
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  // A dropped file opens as a document. The editor would insert it at the pointer.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
];

export const inputExtensions: Extension = [shared('Input'), history()];

export const outputExtensions: Extension = [shared('Output'), EditorState.readOnly.of(true)];

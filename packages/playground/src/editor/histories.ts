// The editors are made anew for each file. This carries the undo history and the cursor over to the next ones.
import { historyField, redoDepth, undoDepth } from '@codemirror/commands';
import type { EditorState, EditorStateConfig, Extension } from '@codemirror/state';

/** By the file and its text, since a history fits only the text that it ends in. */
const states = new Map<string, EditorState>();

const keyOf = (file: string, text: string): string => `${file}\n${text.replace(/\r\n?/g, '\n')}`;

export function setHistoryAside(file: string, state: EditorState): void {
  if (undoDepth(state) + redoDepth(state) > 0) states.set(keyOf(file, state.doc.toString()), state);
}

/** Returns what an editor for this text starts with, so that it goes on where the last one stopped. */
export function takeHistory(file: string, text: string): EditorStateConfig & { extensions: Extension } {
  const key = keyOf(file, text);
  const state = states.get(key);
  states.delete(key);
  if (!state) return { doc: text, extensions: [] };
  return {
    doc: text,
    selection: state.selection,
    extensions: historyField.init(() => state.field(historyField)),
  };
}

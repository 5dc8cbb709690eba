import { isJson, textOf, withText, type Job, type Source } from '../job';
import { settingsForAnother, USUAL_SETTINGS } from '../settings';

/** A document that is or was open in the page, with the user's edits. */
export interface Draft extends Job {
  /** Ids sort by the time at which they were made. */
  id: string;
  /** The title of the entry under "Start from" that it was opened from, if any. */
  startedFrom?: string | undefined;
  /** The text of each edited file as it was opened. */
  originals: Readonly<Record<string, string>>;
  /** When it was opened or last edited. */
  time: number;
  /** Whether the settings are the user's, and not those that came with an example or with the way back. */
  hasOwnSettings: boolean;
}

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

export const draftOf = ({ source, settings }: Job, more: Partial<Draft> = {}): Draft => ({
  source,
  settings,
  id: newId(),
  originals: {},
  time: Date.now(),
  hasOwnSettings: false,
  ...more,
});

export const editedFiles = ({ originals }: Draft): string[] => Object.keys(originals);

export const isEdited = (draft: Draft): boolean => editedFiles(draft).length > 0;

/** Whether it is anything but an untouched entry of "Start from". */
export const isOwn = (draft: Draft): boolean => isEdited(draft) || draft.startedFrom === undefined;

export function withEdit(draft: Draft, file: string, text: string): Draft {
  const originals = new Map(Object.entries(draft.originals));
  const original = originals.get(file) ?? textOf(draft.source, file);
  if (text === original) originals.delete(file);
  else originals.set(file, original);
  const source = withText(draft.source, file, text);
  return { ...draft, source, originals: Object.fromEntries(originals), time: Date.now() };
}

/** Returns the draft for a file that is opened after `previous`. Only the user's own settings carry over. */
export function draftOfFile(source: Source, { settings, hasOwnSettings }: Draft): Draft {
  const next = hasOwnSettings ? settingsForAnother(settings, source.text) : USUAL_SETTINGS;
  return draftOf({ source, settings: next }, { hasOwnSettings });
}

/** Pasted text may exist nowhere else, so it counts as typed. */
export function draftOfPaste(text: string, previous: Draft): Draft {
  const file = isJson(text) ? 'api.json' : 'api.yaml';
  return { ...draftOfFile({ file, text }, previous), originals: { [file]: '' } };
}

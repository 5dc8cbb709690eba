// How one choice of settings leads to the next.
import { MULTI_SEGMENT_ENCODINGS } from './encodings';
import type { Settings } from './job';

export const USUAL_SETTINGS: Settings = { to: ['discriminator'] };

export const isAboutSlashes = (name: string): boolean =>
  Object.hasOwn(MULTI_SEGMENT_ENCODINGS, name) || name === 'multi-segment';

export const isForTool = (settings: Settings): boolean =>
  settings.for !== undefined || settings.separate === true;

export const splits = ({ splitBy = [] }: Settings): boolean => splitBy.length > 0;

/** The command refuses to run with nothing to do. */
export function asksForNothing(settings: Settings): boolean {
  const { to, undo, pick, strip, format } = settings;
  return to.length === 0 && !isForTool(settings) && !splits(settings) && !(pick ?? format) && !undo && !strip;
}

/** Returns settings under which something is done about overloads. Unless they say what, that is to merge them. */
function withTarget(settings: Settings): Settings {
  const hasTarget = isForTool(settings) || splits(settings) || !settings.to.every(isAboutSlashes);
  return hasTarget ? settings : { ...settings, to: [...USUAL_SETTINGS.to, ...settings.to] };
}

/** A tool chooses the encodings itself, so those that were set make way. */
export const withTool = (settings: Settings, tool: Pick<Settings, 'for' | 'separate'>): Settings =>
  withTarget({ ...settings, ...tool, to: [], undo: undefined });

/** The usual merge would only take back what a first split does, so it makes way. */
export function withSplit(settings: Settings, splitBy: Settings['splitBy']): Settings {
  const to = settings.to.filter((name) => splits(settings) || !USUAL_SETTINGS.to.includes(name));
  return withTarget({ ...settings, to, splitBy, undo: undefined });
}

/** Returns the settings for a document that takes the place of another. What names a part of the old one is dropped. */
export function settingsForAnother(chosen: Settings, text: string): Settings {
  if (chosen.undo) return text.includes('x-overload') ? chosen : USUAL_SETTINGS;
  return withTarget({ ...chosen, from: undefined, pick: undefined, splitBy: undefined, tag: undefined });
}

const GREATEST_DEPTH = 32;

export const mistakeInDepth = (text: string): string | undefined =>
  /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= GREATEST_DEPTH
    ? undefined
    : `Write a whole number from 1 to ${GREATEST_DEPTH}. Until then, the default of 3 is used.`;

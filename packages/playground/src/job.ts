import type { ConvertOptions } from 'oas-xform';

/** A document, with the text of the files that it refers to. */
export interface Source {
  file: string;
  text: string;
  referenced?: Readonly<Record<string, string>> | undefined;
}

/** The options of `convert` that the page offers. They are plain data, so that a worker can be sent them. */
export interface Settings extends Pick<
  ConvertOptions,
  'undo' | 'pick' | 'tag' | 'queryStyle' | 'fragmentStyle' | 'depth' | 'strip' | 'format'
> {
  to: readonly string[];
  for?: string | undefined;
  from?: string | undefined;
  multiSegment?: readonly string[] | undefined;
}

export interface Job {
  source: Source;
  settings: Settings;
}

export const filesIn = ({ file, referenced = {} }: Source): string[] => [file, ...Object.keys(referenced)];

export const textOf = (source: Source, file: string): string =>
  file === source.file ? source.text : (source.referenced?.[file] ?? '');

export const withText = (source: Source, file: string, text: string): Source =>
  file === source.file
    ? { ...source, text }
    : { ...source, referenced: { ...source.referenced, [file]: text } };

export const changedFiles = (before: Source, after: Source): string[] =>
  filesIn(before).filter((file) => textOf(before, file) !== textOf(after, file));

/** The command refuses to run with nothing to do. */
export const asksForNothing = ({ to, for: tool, undo, pick, strip, format }: Settings): boolean =>
  to.length === 0 && !(tool ?? pick ?? format) && !undo && !strip;

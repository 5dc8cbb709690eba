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
  'separate' | 'undo' | 'pick' | 'tag' | 'queryStyle' | 'fragmentStyle' | 'depth' | 'strip' | 'format'
> {
  to: readonly string[];
  for?: string | undefined;
  from?: string | undefined;
  splitBy?: readonly string[] | undefined;
  multiSegment?: readonly string[] | undefined;
}

export interface Job {
  source: Source;
  settings: Settings;
}

/** The text of each file by its name, the root first. */
export const textsOf = ({ file, text, referenced = {} }: Source): Map<string, string> =>
  new Map([[file, text], ...Object.entries(referenced)]);

export const filesIn = (source: Source): string[] => [...textsOf(source).keys()];

export const textOf = (source: Source, file: string): string => textsOf(source).get(file) ?? '';

export const withText = (source: Source, file: string, text: string): Source =>
  file === source.file
    ? { ...source, text }
    : { ...source, referenced: { ...source.referenced, [file]: text } };

/** The files that differ, and those that only one side has. */
export function changedFiles(before: Source, after: Source): string[] {
  const [old, now] = [textsOf(before), textsOf(after)];
  return [...new Set([...old.keys(), ...now.keys()])].filter((file) => old.get(file) !== now.get(file));
}

export const isJson = (text: string): boolean => /^\s*\{/.test(text);

/** Whether a text is a whole OpenAPI document, and not a word or a part of one. It need not be valid. */
export const isDocument = (text: string): boolean =>
  /(?:^|[{,])\s*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/m.test(text);

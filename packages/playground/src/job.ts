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

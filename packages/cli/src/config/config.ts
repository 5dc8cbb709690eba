import type { ConvertOptions, JoinOptions } from '@oas-xform/transforms';

/** How to convert one document. */
export interface DocumentOptions extends Omit<ConvertOptions, 'to' | 'file' | 'load' | 'rights'> {
  /** Encodings and transforms. Several form a pipeline, in order. */
  to?: ConvertOptions['to'] | undefined;
  /** A warning fails the document, which is then not written. */
  strict?: boolean | undefined;
  /** For `match` and `router`: whether a slash at the end of a path matters. */
  trailingSlash?: 'strict' | 'ignore' | undefined;
}

export interface Override extends DocumentOptions {
  /** Globs for files or folders, relative to the configuration file. One without a slash matches a name at any depth, and `!` excludes. */
  files: string | readonly string[];
}

/** The keys that an entry does not take, since they are no flags. */
type Definitions = 'encodings' | 'transforms' | 'tools';

interface Paths {
  /** Files, folders and globs, relative to the configuration file. `!` excludes. */
  input: string | readonly string[];
  /** The file or folder to write, relative to the configuration file. */
  out: string;
}

interface ConversionEntry extends Paths, Omit<DocumentOptions, Definitions | 'trailingSlash'> {
  command?: undefined;
  /** Writes an overlay that makes the change, instead of the document. */
  overlay?: boolean | undefined;
  ignore?: string | readonly string[] | undefined;
  ignoreUnknown?: boolean | undefined;
  jobs?: number | undefined;
}

interface JoinEntry extends Paths, Omit<JoinOptions, Definitions | 'file' | 'load'> {
  command: 'join';
  strict?: boolean | undefined;
}

interface RouterEntry extends Paths, Pick<DocumentOptions, 'from' | 'multiSegment' | 'trailingSlash'> {
  command: 'router';
  input: string;
}

/** One thing to build. Its other keys are the flags of its command, in camel case. */
export type OutputEntry = ConversionEntry | JoinEntry | RouterEntry;

export interface Config extends DocumentOptions {
  /** What to pass over in folders and globs, in the syntax of `.gitignore`. */
  ignore?: string | readonly string[] | undefined;
  /** The most worker threads to start. */
  jobs?: number | undefined;
  /** Options for some files. Where several match, the later one wins. */
  overrides?: readonly Override[] | undefined;
  /** What `oas-xform` builds when it is given no input. */
  outputs?: readonly OutputEntry[] | undefined;
}

/** Gives a configuration file its types. */
export const defineConfig = (config: Config): Config => config;

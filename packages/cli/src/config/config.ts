import type { ConvertOptions } from '@oas-xform/transforms';

/** How to convert one document. */
export interface DocumentOptions extends Omit<ConvertOptions, 'to' | 'file' | 'load'> {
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

export interface Config extends DocumentOptions {
  /** What to pass over in folders and globs, in the syntax of `.gitignore`. */
  ignore?: string | readonly string[] | undefined;
  /** The most worker threads to start. */
  jobs?: number | undefined;
  /** Options for some files. Where several match, the later one wins. */
  overrides?: readonly Override[] | undefined;
}

/** Gives a configuration file its types. */
export const defineConfig = (config: Config): Config => config;

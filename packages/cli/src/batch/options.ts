import type { DocumentOptions } from '../config/config';
import type { Shard } from './shard';

export interface ConvertFilesOptions extends DocumentOptions {
  /** A file to write to, or a folder to mirror the inputs into. */
  out?: string | undefined;
  /** Rewrites the files that change. With neither this nor `out`, nothing is written. */
  write?: boolean | undefined;
  /** Writes nothing. With `out`, the report says which files there are missing or stale. */
  check?: boolean | undefined;
  /** Skips the named files that a folder would skip. */
  ignoreUnknown?: boolean | undefined;
  /** What to pass over in folders and globs, in the syntax of `.gitignore`. */
  ignore?: string | readonly string[] | undefined;
  /** The most worker threads to start. By default one for each core, up to 8. */
  jobs?: number | undefined;
  /** Takes only this share of the inputs. */
  shard?: Shard | undefined;
  /** A configuration file. The other options win over it. */
  config?: string | undefined;
}

import type { Family, PathItem } from '../model/path-item';
import type { Components } from '../openapi/components';
import type { OperationList } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import type { TransformOptions } from './transform';

/** The encoding that every reader produces and every writer takes. */
export const COMMON_FORM = 'fragment';

/** The context for a reader or writer. One step serves every family of the document. */
export interface Step {
  readonly specification: Specification;
  readonly options: TransformOptions;
  /** The encoding that is being converted to. Undefined when the document is only being read. */
  readonly target: string | undefined;
  /** @internal */
  readonly components: Components;
  /** Every family that this step converts. */
  readonly families: readonly Family[];
  /** Whether a group is to be converted. The others stay as they are. */
  selects(family: Family, method: string): boolean;
  /** Returns `wanted`, or a variant of it if that `operationId` is taken, and reserves it. */
  newOperationId(wanted: string): string;
  /** A writer calls this for a group that it cannot express. The group then stays in its current encoding. */
  decline(family: Family, method: string): void;
  /** Says what tells the overloads of a written group apart, for the summary. */
  tagged(family: Family, method: string, tag: string): void;
}

/**
 * A way to write overloads. A reader returns, and a writer takes, the common form: every overload is an ordinary
 * operation in `paths`, under its own key `path#fragment`.
 */
export interface Encoding extends OperationList {
  readonly name: string;
  /** Whether the family is unmistakably in this encoding. */
  announces?(family: Family, specification: Specification): boolean;
  /** Whether the family could be in this encoding. This is asked if nothing announces an encoding, or under `from`. */
  suggests?(family: Family, specification: Specification): boolean;
  read(family: Family, step: Step): readonly PathItem[];
  write(family: Family, step: Step): readonly PathItem[];
  /** Finishes a written path item after references have been updated, for example by adding checksums. */
  seal?(item: PathItem, specification: Specification): PathItem;
  /** @internal Whether the sources of a written family have changed since, so that it must be written again. */
  isOutdated?(family: Family, specification: Specification): boolean;
  /** @internal Whether other steps cannot find this encoding's operations, so that a spelling step would miss them. */
  readonly hidesOperations?: boolean;
  /** @internal The options that a family was written with. */
  optionsOf?(family: Family): TransformOptions;
  /**
   * For an encoding that keeps no records of its own: whether to add a record even if converting back would only move
   * comments and blank lines above the keys. It is off by default, so that encodings written for 0.1 behave as before.
   */
  readonly exact?: boolean;
  /** Whether the encoding is expressed in path keys, so that all methods of a path must be converted together. */
  readonly inKeys?: boolean;
  /** Whether the encoding can be read but not written, so that no conversion leads back to it. */
  readonly readOnly?: boolean;
  /** The encodings to try first, if several could be inferred while converting to this one. */
  readonly prefers?: readonly string[];
  /** The encodings that count as already converted to this one. */
  readonly covers?: readonly string[];
  /** Whether, with these options, it also rewrites what is already in this encoding. */
  restyles?(options: TransformOptions): boolean;
}

/** A family to convert, with the encodings that it is in. */
export interface Reading {
  readonly family: Family;
  readonly encodings: readonly Encoding[];
}

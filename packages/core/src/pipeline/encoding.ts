import type { Family, PathItem } from '../model/path-item';
import type { Components } from '../openapi/components';
import type { OperationList } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import type { TransformOptions } from './transform';

/** The encoding in which readers and writers meet. */
export const COMMON_FORM = 'fragment';

/** What a reader or writer works with. One step serves every family of the document. */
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
  /** An `operationId` like `wanted` that nothing in the document has. */
  newOperationId(wanted: string): string;
  /** For a writer that cannot express a group: it stays in the encoding that it came in. */
  decline(family: Family, method: string): void;
  /** Says what tells the overloads of a written group apart, for the summary. */
  tagged(family: Family, method: string, tag: string): void;
}

/**
 * A way to write overloads. Readers and writers meet in one form, in which every overload is an ordinary
 * operation under a key of its own, `path#fragment`, in `paths`.
 */
export interface Encoding extends OperationList {
  readonly name: string;
  /** Whether the family shows this encoding beyond doubt. */
  announces?(family: Family, specification: Specification): boolean;
  /** Whether the family could be read so. Asked when nothing in the document announces itself, or by `from`. */
  suggests?(family: Family, specification: Specification): boolean;
  read(family: Family, step: Step): readonly PathItem[];
  write(family: Family, step: Step): readonly PathItem[];
  /** Gives a written item its last touch, once references have followed what moved. */
  seal?(item: PathItem, specification: Specification): PathItem;
  /** @internal Whether what a family was written from has changed since, so that it is to be written again. */
  isOutdated?(family: Family, specification: Specification): boolean;
  /** @internal Whether it does not say where its operations are, so that a spelling step would pass over them. */
  readonly hidesOperations?: boolean;
  /** @internal The options that a family was written with. */
  optionsOf?(family: Family): TransformOptions;
  /**
   * For an encoding that keeps no records: whether one is left even where the way back would only move the comments
   * and blank lines above the keys. It is off by default, so that an encoding written for 0.1 writes what it did.
   */
  readonly exact?: boolean;
  /** Whether it lives in the keys, so that the groups of a path can only be converted together. */
  readonly inKeys?: boolean;
  /** Whether it can only be read. There is no way back to it. */
  readonly readOnly?: boolean;
  /** Where several encodings could be inferred, those to take first when converting to this one. */
  readonly prefers?: readonly string[];
  /** Encodings that need no converting to this one. */
  readonly covers?: readonly string[];
  /** Whether, with these options, it also rewrites what is already in this encoding. */
  restyles?(options: TransformOptions): boolean;
}

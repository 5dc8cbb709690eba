import type { Family } from '../model/path-item';
import type { Specification } from '../openapi/specification';

/** Options that transforms read. */
export interface TransformOptions {
  /** The encodings to read. By default, those that the document shows. */
  from?: string | readonly string[] | undefined;
  /** For `discriminator`: the body property to discriminate on. It is added where it is missing. */
  tag?: string | undefined;
  /** For `discriminator`: a query tag as one exploded object (the default), or as plain parameters. */
  queryStyle?: 'object' | 'flat' | undefined;
  /** For `fragment`: leave keys as they are (the default), or rewrite them to labels or to selectors. */
  fragmentStyle?: 'keep' | 'label' | 'routable' | undefined;
  /** For `expanded`: the most segments that a parameter gets. 3 by default. */
  depth?: number | undefined;
  /** The names of path parameters that span segments, where the document does not say so. */
  multiSegment?: string | readonly string[] | undefined;
  /** Takes the document back to what it was, from its records alone. */
  undo?: boolean | undefined;
  /** @internal Makes every step leave a record, so that `undo` can reverse even those that `to` alone could. */
  reversible?: boolean | undefined;
  /**
   * @internal Set when the result will be stripped, and no later step reads a merge back. A merged operation is then
   * only marked as such, with no outlines and no checksums.
   */
  skipsWayBack?: boolean | undefined;
  /** @internal Set when the result must be one file. A spelling then copies a parameter that another file defines. */
  isOneFile?: boolean | undefined;
}

/** One group that a conversion changed. */
export interface GroupChange {
  /** The HTTP method, in upper case. */
  method: string;
  path: string;
  from: string;
  to: string;
  /** The `operationId`, or else the label, of each overload. */
  overloads: string[];
  /** What tells them apart in the result, such as `body.kind`. */
  tag?: string | undefined;
  /** The path parameters that have another name in the result. */
  renamed?: { from: string; to: string }[] | undefined;
  /** For an operation that `splitBy` or `splits` made overloads of: each split, in order. */
  splits?: SplitReport[] | undefined;
}

/** How one split paired the success responses with its overloads. All lists are empty if there was nothing to pair. */
export interface SplitReport {
  /** As `splitBy` names it. */
  by: string;
  pairs: { overload: string; responses: string[]; evidence: string }[];
  /** These keep all the responses. */
  unpairedOverloads: string[];
  /** These stay in all the overloads. */
  unpairedResponses: string[];
}

/** What a transform is given besides the document. */
export interface Context {
  readonly options: TransformOptions;
  /** Whether the user's selection holds the group of this key and method, or without a method, any of its groups. */
  selects(key: string, method?: string): boolean;
  /** Notes a changed group for the summary. */
  changed(change: GroupChange): void;
  /** @internal Receives the families that a step has written, as they were in the common form. */
  wrote?: ((families: readonly Family[], common: Specification) => void) | undefined;
}

/** One step of a pipeline. It returns the specification that it was given if it has nothing to do. */
export interface Transform {
  readonly name: string;
  apply(specification: Specification, context: Context): Specification;
}

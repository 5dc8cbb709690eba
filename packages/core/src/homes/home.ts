import { mapOperations, operationsOf } from '../openapi/operation';
import { asSequence, items } from '../source/tree/access';
import { mapValues } from '../source/tree/build';
import type { Entry, Node } from '../source/tree/node';
import type { Frame } from './frame';
import type { ReferenceStyle } from './reference-style';

/** A file, or a place in one, that holds a path item or an operation and that a conversion may rewrite. */
export interface Part {
  readonly file: string;
  /** This is empty if the part is the whole file. */
  readonly path: readonly string[];
  /** The `$ref` object that leads to it, as the root file would write it. */
  readonly reference: Node;
  readonly frame: Frame;
  /** For a place inside a file: its key with the comments above it. The value is the key before it, or null. */
  readonly entry?: Entry | undefined;
}

/** What a home held when the run began. */
export interface Resident {
  /** The entry of `paths` that it stood under. */
  readonly entry: Entry;
  /** Its content, as the steps see it. */
  readonly node: Node;
  /** How the references of that content were written. */
  readonly references: ReferenceStyle;
}

/** Where the author keeps a path item or an operation. Without `part` and `beside`, it is written inline. */
export interface Home {
  /** The key of `paths` that the author had it under. */
  readonly key: string;
  readonly part?: Part | undefined;
  /** A reference to a file that must stay as it is. If the content changes, it goes to a new file beside that one. */
  readonly beside?: string | undefined;
  /** Why that file must stay, for a note. */
  readonly obstacle?: string | undefined;
  readonly references: ReferenceStyle;
  /** Whether a conversion made it. It then goes without a trace when it is no longer needed. */
  readonly isAdded?: boolean | undefined;
  /** Undefined for a home that an earlier conversion emptied, and that only the record knows. */
  readonly resident?: Resident | undefined;
}

export interface OperationHome extends Home {
  readonly method: string;
}

/** The homes of the path items of one family, and those of their operations. */
export interface Homes {
  readonly items: readonly Home[];
  readonly operations: readonly OperationHome[];
}

/** Changes the operations of a path item. In the `array` encoding, each member of a list has a home of its own. */
export const mapEachOperation = (pathItem: Node, change: (operation: Node, method: string) => Node): Node =>
  mapOperations(pathItem, (value, method) =>
    asSequence(value) ? mapValues(value, (member) => change(member, method)) : change(value, method),
  );

export const eachOperationOf = (pathItem: Node | undefined): { method: string; node: Node }[] =>
  operationsOf(pathItem).flatMap(({ key: method, value }) =>
    (asSequence(value) ? items(value) : [value]).map((node) => ({ method, node })),
  );

export const allHomes = (homes: readonly Homes[]): Homes => ({
  items: homes.flatMap(({ items }) => items),
  operations: homes.flatMap(({ operations }) => operations),
});

export const partsOf = ({ items, operations }: Homes): Part[] =>
  [...items, ...operations].flatMap(({ part }) => part ?? []);

export const isInline = ({ part, beside }: Home): boolean => !part && beside === undefined;

export const placeOf = ({ file, path }: Pick<Part, 'file' | 'path'>): string => [file, ...path].join('\n');

/** What a run may do to the files other than the root. */
export interface FileRights {
  /** Whether the file, and a new one beside it, may be written. */
  mayWrite(file: string): boolean;
  /** Whether something outside the document depends on what the file says. */
  isShared(file: string): boolean;
}

import {
  checksumOf,
  damagedRecord,
  isRecordKey,
  RECORDS,
  type Entry,
  type Found,
  type Node,
  type Specification,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isInBranch, layoutIn, type QueryLayout } from './query-branch';

export const OVERLOADS = RECORDS.overloads.key;
export const META = RECORDS.meta.key;

/** The fields that describe the merged operation as a whole. No overload is restored from them. */
export const PROSE = ['operationId', 'summary', 'description'];

/** Returns the name of the encoding that merged an operation, or undefined if it has no record. */
export const mergedBy = (operation: Node): string | undefined =>
  tree.has(operation, OVERLOADS) || tree.has(operation, META)
    ? (tree.textAt(tree.get(operation, META), 'encoding') ?? 'discriminator')
    : undefined;

/** A merged operation and its record, as read from a document. docs/record-format.md describes the format. */
export class Stored {
  /** The merged operation without its record. */
  readonly operation: Node;
  readonly meta: Node | undefined;
  /** The entries of `x-overloads`, one for each overload. */
  readonly entries: readonly Entry[];
  readonly version: number;
  /** The name of the exploded query object, if there is one. */
  readonly query: string | undefined;
  readonly layout: QueryLayout;
  /** The names of the schemas that the merge generated. A split removes them. */
  readonly schemas: ReadonlySet<string>;
  /** The outline of each overload. For an entry that has none, this is the merged operation itself. */
  readonly outlines: readonly Node[];
  private knownReferences: readonly Found[] | undefined;
  private readonly section: readonly string[];
  private readonly components: Node | undefined;
  private readonly queryBranches: (Node | undefined)[] = [];
  private readonly leftToBranches: ReadonlySet<string>[] = [];

  constructor(
    readonly written: Node,
    readonly specification: Specification,
  ) {
    this.operation = tree.omit(written, (key) => key === OVERLOADS || key === META);
    this.meta = tree.get(written, META);
    this.entries =
      tree.asSequence(tree.get(written, OVERLOADS))?.entries ??
      damagedRecord(specification, written, `${OVERLOADS} is missing`);
    this.version = Number(tree.textAt(this.meta, 'version') ?? 1);
    this.query = tree.textAt(this.meta, 'query');
    this.layout = layoutIn(this.meta);
    this.schemas = new Set(tree.textsOf(tree.get(this.meta, 'schemas')));
    this.section = openapi.sectionOf('schemas', specification);
    this.components = tree.dig(specification.root, this.section);
    this.outlines = this.entries.map(({ value }) => tree.get(value, 'operation') ?? this.operation);
  }

  /** This is false for a group of one whose operation needed no change. */
  get hasOutlines(): boolean {
    return this.entries.some(({ value }) => tree.has(value, 'operation'));
  }

  /** All references in the outlines, of any kind. */
  get references(): readonly Found[] {
    return (this.knownReferences ??= referencesIn(tree.sequence(this.outlines)));
  }

  /** The stored `checksum`, split into its parts. */
  get checksums(): string[] {
    return tree.textAt(this.meta, 'checksum')?.split('-') ?? [];
  }

  schemaPath(name: string): string[] {
    return [...this.section, name];
  }

  schemaNamed(name: string): Node | undefined {
    return tree.get(this.components, name);
  }

  /** Returns an overload's branch of the exploded query object. A renamed branch is found through the `mapping`. */
  queryBranch(index: number): Node | undefined {
    return (this.queryBranches[index] ??= this.findQueryBranch(index));
  }

  private findQueryBranch(index: number): Node | undefined {
    const entry = this.entries[index]?.value;
    const name = tree.textAt(entry, 'query');
    if (name === undefined) return undefined;
    const named = this.schemaNamed(name);
    if (named) return named;
    const object = openapi
      .parametersOf(this.operation, this.specification)
      .find((each) => each.name === this.query);
    const value = tree.textOf(tree.fields(tree.get(entry, 'when'))[0]?.value) ?? '';
    return this.schemaNamed(
      branchName(
        tree.textOf(tree.dig(object?.resolved, ['schema', 'discriminator', 'mapping', value])) ?? '',
      ),
    );
  }

  /** Given an overload's parameters keyed by id, returns those that are not in its branch of the query object. */
  besideQueryObject(index: number, parameters: Node): Node {
    const branch = this.queryBranch(index);
    return branch ? tree.omit(parameters, (id) => isInBranch(id, branch)) : parameters;
  }

  /** Returns the ids of the parameters that an outline fills from its query branch. Holes carry any edits to those. */
  leftToBranch(index: number): ReadonlySet<string> {
    const branch = this.queryBranch(index);
    const holes = (): string[] => tree.textsOf(tree.get(this.outlines[index], 'parameters'));
    return (this.leftToBranches[index] ??= new Set(branch && holes().filter((id) => isInBranch(id, branch))));
  }

  /** Resolves a `$ref` to a schema that the merge generated. Any other node is returned unchanged. */
  unfolded(node: Node): Node {
    const reference = tree.fields(node).length === 1 ? tree.textAt(node, '$ref') : undefined;
    const name = reference === undefined ? '' : branchName(reference);
    return (this.schemas.has(name) ? this.schemaNamed(name) : undefined) ?? node;
  }

  /** Whether the `PROSE` fields belong to the merged operation. In a group of one they belong to the overload. */
  get hasOwnProse(): boolean {
    return this.entries.length > 1;
  }

  /** Whether the checksums leave this field out. */
  private readonly isUnchecked = (key: string): boolean =>
    isRecordKey(key) || (PROSE.includes(key) && (this.hasOwnProse || this.version === 1));

  /** The merged operation without the fields that are `isUnchecked`. */
  checkedOperation(): Node {
    return tree.omit(this.operation, this.isUnchecked);
  }

  /** Checksum of the merged operation and its generated schemas. */
  operationChecksum(): string {
    const made = [...this.schemas].map((name) => this.schemaNamed(name) ?? null);
    return checksumOf(tree.sequence([this.checkedOperation(), ...made]));
  }

  /** Whether the `PROSE` fields match the single checksum that record format 1 stores for all three. */
  isProseOfVersion1(operation: Node): boolean {
    return checksumOf(tree.omit(operation, (key) => !PROSE.includes(key))) === this.checksums[0];
  }

  /** Whether edits to the `PROSE` fields must be passed on to the overload. */
  get sharesProse(): boolean {
    return !this.hasOwnProse && !(this.version === 1 && this.isProseOfVersion1(this.operation));
  }

  /**
   * Checksum of the outlines. With several overloads their prose is left out: it exists only in the outlines, so an
   * edit to it cannot conflict with the merged operation.
   */
  outlinesChecksum(): string {
    const plain = tree.sequence(this.outlines.map((outline) => tree.omit(outline, this.isUnchecked)));
    // References into `paths` are ignored, because later steps of a conversion may rewrite them.
    const isIntoPaths = ({ text }: Found): boolean => text.includes('paths/');
    const reference = (found: Found): string | undefined => (isIntoPaths(found) ? '' : undefined);
    return checksumOf(this.references.some(isIntoPaths) ? openapi.rewrite(plain, { reference }) : plain);
  }
}

export function referencesIn(node: Node): Found[] {
  const found: Found[] = [];
  openapi.rewrite(node, { reference: (reference) => void found.push(reference) });
  return found;
}

/** Returns the name by which a record knows a branch: the last segment of its `$ref`. */
export const branchName = (reference: string): string =>
  openapi.percentDecode(reference.slice(reference.lastIndexOf('/') + 1)).replace(/\s/g, '_');

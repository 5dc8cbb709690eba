import {
  checksumOf,
  damagedRecord,
  isRecordKey,
  openapi,
  RECORDS,
  tree,
  type Entry,
  type Found,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { isInBranch, layoutIn, type QueryLayout } from './query-branch';

export const OVERLOADS = RECORDS.overloads.key;
export const META = RECORDS.meta.key;

/** The fields that are written for the merged operation as a whole, and that no overload is restored from. */
export const PROSE = ['operationId', 'summary', 'description'];

/** The encoding that wrote an operation, if it has a record. */
export const mergedBy = (operation: Node): string | undefined =>
  tree.has(operation, OVERLOADS) || tree.has(operation, META)
    ? (tree.textAt(tree.get(operation, META), 'encoding') ?? 'discriminator')
    : undefined;

/** A merged operation as a document has it, with its record. docs/records.md describes the format. */
export class Stored {
  /** Without the record. */
  readonly operation: Node;
  readonly meta: Node | undefined;
  /** One for each overload. */
  readonly entries: readonly Entry[];
  readonly version: number;
  /** The name of the exploded object. */
  readonly query: string | undefined;
  readonly layout: QueryLayout;
  /** The schemas that were made for the operation, and go when it is split. */
  readonly schemas: ReadonlySet<string>;
  /** For each overload. One without an outline is the operation as it stands. */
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

  /** A group of one may have no outline: its overload is the operation as it stands. */
  get hasOutlines(): boolean {
    return this.entries.some(({ value }) => tree.has(value, 'operation'));
  }

  /** Those of every kind in the outlines. */
  get references(): readonly Found[] {
    return (this.knownReferences ??= referencesIn(tree.sequence(this.outlines)));
  }

  /** The parts of the checksum as it was written. */
  get checksums(): string[] {
    return tree.textAt(this.meta, 'checksum')?.split('-') ?? [];
  }

  schemaPath(name: string): string[] {
    return [...this.section, name];
  }

  schemaNamed(name: string): Node | undefined {
    return tree.get(this.components, name);
  }

  /** An overload's branch of the exploded object. One that has been renamed is found through the mapping. */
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

  /** Of an overload's parameters by their ids, those that are not in its branch of the exploded object. */
  besideQueryObject(index: number, parameters: Node): Node {
    const branch = this.queryBranch(index);
    return branch ? tree.omit(parameters, (id) => isInBranch(id, branch)) : parameters;
  }

  /** The ids of the parameters that an overload's outline leaves to its branch. Any edit reaches those by itself. */
  leftToBranch(index: number): ReadonlySet<string> {
    const branch = this.queryBranch(index);
    const holes = (): string[] => tree.textsOf(tree.get(this.outlines[index], 'parameters'));
    return (this.leftToBranches[index] ??= new Set(branch && holes().filter((id) => isInBranch(id, branch))));
  }

  /** For a reference to a schema that was made for the operation, that schema. Any other node as it is. */
  unfolded(node: Node): Node {
    const reference = tree.fields(node).length === 1 ? tree.textAt(node, '$ref') : undefined;
    const name = reference === undefined ? '' : branchName(reference);
    return (this.schemas.has(name) ? this.schemaNamed(name) : undefined) ?? node;
  }

  /** Whether the prose is the merged operation's own. In a group of one it is the overload's. */
  get hasOwnProse(): boolean {
    return this.entries.length > 1;
  }

  /** What a checksum leaves out. */
  private readonly isUnchecked = (key: string): boolean =>
    isRecordKey(key) || (PROSE.includes(key) && (this.hasOwnProse || this.version === 1));

  /** Of what the merge wrote, in the operation and in `components`, but for prose of its own. */
  operationChecksum(): string {
    const made = [...this.schemas].map((name) => this.schemaNamed(name) ?? null);
    const plain = tree.omit(this.operation, this.isUnchecked);
    return checksumOf(tree.sequence([plain, ...made]));
  }

  /** Version 1 has one checksum for the three fields of the prose. */
  isProseOfVersion1(operation: Node): boolean {
    return checksumOf(tree.omit(operation, (key) => !PROSE.includes(key))) === this.checksums[0];
  }

  /** Whether an edit to the prose may have to reach an overload. */
  get sharesProse(): boolean {
    return !this.hasOwnProse && !(this.version === 1 && this.isProseOfVersion1(this.operation));
  }

  /** Of the outlines. Where there are several, their prose is nowhere else, so a change to it is never in doubt. */
  outlinesChecksum(): string {
    const plain = tree.sequence(this.outlines.map((outline) => tree.omit(outline, this.isUnchecked)));
    // A reference into `paths` follows the later steps of a conversion.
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

/** The last step of a reference, by which a record names a branch. */
export const branchName = (reference: string): string =>
  openapi.percentDecode(reference.slice(reference.lastIndexOf('/') + 1)).replace(/\s/g, '_');

export const membersOf = (union: Node | undefined): Node[] =>
  tree.items(tree.get(union, 'oneOf') ?? tree.get(union, 'anyOf'));

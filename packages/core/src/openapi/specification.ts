import { posix } from 'node:path';
import {
  ConversionError,
  startOf,
  type Diagnostic,
  type Message,
  type Position,
  type Severity,
} from '../diagnostic';
import { asMapping, child, dig, get, has, stringOf, textAt } from '../source/access';
import { detach } from '../source/build';
import { parseFile, type SourceFile } from '../source/file';
import type { Entry, Mapping, Node } from '../source/node';
import { positionAt } from '../source/origin';
import { sameText } from '../source/print';
import { formatPointer, isRemote, parseReference, percentDecode } from './pointer';
import { isSchemaName, rewrite, type Role } from './references';

/** Gives the text of a file that the document refers to, or `undefined` if there is none. */
export type Loader = (file: string) => string | undefined;

export interface Location {
  readonly file: string;
  readonly path: readonly string[];
  readonly node: Node;
}

/** What every state of one specification has in common. */
interface Shared {
  readonly entry: string;
  readonly load: Loader | undefined;
  readonly files: Map<string, SourceFile | undefined>;
  readonly diagnostics: Diagnostic[];
  readonly reported: Set<string>;
  /** Conversions move references, and never add a file to those that are reached. */
  reached?: readonly string[];
}

const LONGEST_CHAIN = 64;

const OTHER_FILE =
  /(?:\$ref|operationRef)["']?\s*:\s*(?!["']?#)(?!["']?https?:)\S|[mM]apping["']?\s*:[^}]{0,400}?\.(?:json|ya?ml)\b/g;

/** An OpenAPI document with the files that it refers to. It never changes: `with` gives the next state. */
export class Specification {
  private readonly resolved = new Map<string, Node | undefined>();

  private constructor(
    private readonly shared: Shared,
    /** The trees that are no longer as they were read. */
    private readonly edited: ReadonlyMap<string, Node>,
  ) {}

  static open(text: string, file: string, load?: Loader): Specification {
    const parsed = parseFile(file, text);
    const version = textAt(parsed.root, 'openapi') ?? textAt(parsed.root, 'swagger');
    if (version === undefined || !/^\d/.test(version)) {
      throw new ConversionError(startOf(file), {
        code: 'not-openapi',
        cause: text.trim() === '' ? 'the file is empty' : 'this is not an OpenAPI document',
        hint: 'an OpenAPI document has a top-level field such as "openapi: 3.1.0" or "swagger: \'2.0\'"',
      });
    }
    const files = new Map([[file, parsed]]);
    return new Specification({ entry: file, load, files, diagnostics: [], reported: new Set() }, new Map());
  }

  /** The name of the root file. */
  get entry(): string {
    return this.shared.entry;
  }

  get root(): Mapping {
    return this.rootOf(this.entry) as Mapping;
  }

  /** Major and minor, as a number: 2, 3, 3.1 and so on. */
  get version(): number {
    return parseFloat(textAt(this.root, 'openapi') ?? '2');
  }

  get isSwagger(): boolean {
    return this.version < 3;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.shared.diagnostics;
  }

  with(root: Node, file: string = this.entry): Specification {
    return root === this.rootOf(file)
      ? this
      : new Specification(this.shared, new Map(this.edited).set(file, root));
  }

  /** A file as it was read. */
  source(file: string = this.entry): SourceFile | undefined {
    const { files, load } = this.shared;
    if (!files.has(file)) {
      const text = load?.(file);
      files.set(file, text === undefined ? undefined : parseFile(file, text));
    }
    return files.get(file);
  }

  rootOf(file: string): Node | undefined {
    return this.edited.get(file) ?? this.source(file)?.root;
  }

  /** The root file, then every file that it leads to. */
  files(): readonly string[] {
    return (this.shared.reached ??= this.reach());
  }

  private reach(): string[] {
    const found = new Set([this.entry]);
    for (const file of this.shared.load ? found : []) {
      const { root, source } = this.source(file) as SourceFile;
      if (source.text.search(OTHER_FILE) === -1) continue;
      rewrite(root, {
        needle: OTHER_FILE,
        reference: (reference) => {
          const name =
            reference.kind === 'id' || isSchemaName(reference)
              ? undefined
              : this.fileOf(reference.text, file);
          if (name !== undefined && this.opens(name)) found.add(name);
          return undefined;
        },
      });
    }
    return [...found];
  }

  /** An extension may refer to a file that is neither YAML nor JSON. It has no references to keep right. */
  private opens(file: string): boolean {
    return /\.(?:json|ya?ml)$|\/[^./]+$/i.test(`/${file}`) && this.source(file) !== undefined;
  }

  /** The file that a reference in `from` names. Undefined for a remote one. */
  fileOf(reference: string, from: string = this.entry): string | undefined {
    const [file = ''] = reference.split('#', 1);
    if (file === '') return from;
    if (isRemote(file)) return undefined;
    const name = posix.join(posix.dirname(from), percentDecode(file));
    return name === posix.normalize(this.entry) ? this.entry : name;
  }

  /** What one reference points at, if anything. */
  lookup(reference: string, from: string = this.entry, hops = 0): Location | undefined {
    const file = this.fileOf(reference, from);
    if (file === undefined) return undefined;
    for (const { path } of reference.includes('%')
      ? [parseReference(reference), parseReference(reference, String)]
      : [parseReference(reference)]) {
      const node = path && dig(this.rootOf(file), path);
      if (path && node) return { file, path, node };
    }
    return this.lookupThrough(file, parseReference(reference).path ?? [], hops);
  }

  /** Bundlers let a whole section be a `$ref`, as in `schemas: { $ref: schemas.yaml }`, and pointers pass through it. */
  private lookupThrough(file: string, path: readonly string[], hops: number): Location | undefined {
    let node = this.rootOf(file);
    for (const [index, step] of path.entries()) {
      const onward = has(node, step) ? undefined : stringOf(get(node, '$ref'));
      if (onward !== undefined && hops < LONGEST_CHAIN) {
        return this.lookup(
          onward + formatPointer(path.slice(index)).slice(onward.includes('#') ? 1 : 0),
          file,
          hops + 1,
        );
      }
      node = child(node, step);
    }
    return undefined;
  }

  /** Whether `resolve` would succeed. For looking at parts of a document that may not be converted. */
  leadsSomewhere(holder: Node | undefined): boolean {
    let location: Location | undefined = holder && { file: this.entry, path: [], node: holder };
    for (let hops = 0; location && hops < LONGEST_CHAIN; hops++) {
      const reference = stringOf(get(location.node, '$ref'));
      if (reference === undefined || this.resolved.get(reference)) return true;
      location = this.lookup(reference, location.file);
    }
    return holder === undefined;
  }

  /** The end of a chain of `$ref`s that starts in `from`. Undefined where it leads out of sight. */
  locate(holder: Node, from: string = this.entry): Location | undefined {
    let location: Location = { file: from, path: [], node: holder };
    for (const seen = new Set<Node>(); ;) {
      const field = get(location.node, '$ref');
      const reference = stringOf(field);
      if (reference === undefined) return location;
      if (seen.has(location.node)) {
        this.fail(field, {
          code: 'broken-reference',
          cause: `${reference} only leads back to itself`,
          hint: 'point it at a definition',
        });
      }
      seen.add(location.node);
      const next = this.lookup(reference, location.file);
      if (!next) return this.unresolved(reference, field, location.file);
      location = next;
    }
  }

  /**
   * The node that a `$ref` stands for, or the node itself if it is not one. A node from another file comes
   * as a copy whose references hold in the root file.
   */
  resolve(node: Node | undefined, role: Role = 'other'): Node | undefined {
    const reference = stringOf(get(node, '$ref'));
    if (!node || reference === undefined) return node;
    if (!this.resolved.has(reference)) {
      const found = this.locate(node);
      this.resolved.set(reference, found && this.imported(found, role));
    }
    return this.resolved.get(reference);
  }

  imported({ file, node }: Omit<Location, 'path'>, role: Role): Node {
    if (file === this.entry) return node;
    return rewrite(
      detach(node),
      {
        reference: (found) =>
          found.kind === 'id' || isSchemaName(found) ? undefined : this.rebase(found.text, file),
      },
      role,
    );
  }

  /** A reference that holds in `from`, as it is written in the root file. */
  rebase(reference: string, from: string): string {
    const file = this.fileOf(reference, from);
    if (file === undefined || from === this.entry) return reference;
    const hash = reference.indexOf('#');
    return this.nameOf(file) + (hash < 0 ? '' : reference.slice(hash)) || '#';
  }

  referenceTo(file: string, path: readonly string[]): string {
    return this.nameOf(file) + (path.length > 0 || file === this.entry ? formatPointer(path) : '');
  }

  private nameOf(file: string): string {
    if (file === this.entry) return '';
    const relative = posix.relative(posix.dirname(this.entry), file).replace(/[%#? ]/g, encodeURIComponent);
    return relative.startsWith('../') ? relative : `./${relative}`;
  }

  private unresolved(reference: string, at: Node | undefined, from: string): undefined {
    const file = this.fileOf(reference, from);
    const root = file === undefined ? undefined : this.rootOf(file);
    if (root && parseReference(reference).path) {
      this.fail(at, {
        code: 'broken-reference',
        cause: `the reference ${reference} points at nothing`,
        hint: 'correct it, or add what it names',
      });
    }
    const [code, why, hint] =
      file === undefined || root
        ? [
            'opaque-reference',
            'is not followed',
            'if it holds a selector, state that in the key, as in #body.kind==cat',
          ]
        : this.shared.load
          ? [
              'missing-file',
              'names a file that does not exist',
              'correct the name; it is relative to the file that holds it',
            ]
          : [
              'opaque-reference',
              'is in another file',
              'give the document as a file, or pass a `load` function',
            ];
    this.report('warning', at, {
      code,
      cause: `${reference} ${why}, so any selector in it stays hidden`,
      hint,
    });
    return undefined;
  }

  /** Whether one node could stand in for the other in the root file without changing a byte. */
  sameText(a: Node | undefined, b: Node | undefined): boolean {
    return (
      a === b || (a !== undefined && b !== undefined && sameText(a, b, (this.source() as SourceFile).style))
    );
  }

  positionOf(at: Node | Entry | undefined): Position {
    const origin =
      at?.origin ??
      (at && 'kind' in at ? asMapping(at)?.entries.find((entry) => entry.origin)?.origin : undefined);
    return origin ? positionAt(origin.source, origin.head) : startOf(this.entry);
  }

  /** Adds a diagnostic, unless the same one is there already. */
  report(severity: Exclude<Severity, 'error'>, at: Node | Entry | undefined, message: Message): void {
    const { diagnostics, reported } = this.shared;
    const identity = `${message.code} ${message.cause}`;
    if (reported.has(identity)) return;
    reported.add(identity);
    diagnostics.push({ severity, ...message, ...this.positionOf(at) });
  }

  fail(at: Node | Entry | undefined, message: Message): never {
    throw new ConversionError(this.positionOf(at), message);
  }
}

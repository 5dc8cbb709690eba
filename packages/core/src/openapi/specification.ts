import {
  ConversionError,
  startOf,
  type Diagnostic,
  type Message,
  type Position,
  type Severity,
} from '../diagnostic';
import { child, dig, get, has, stringOf, textAt } from '../source/tree/access';
import { detach } from '../source/tree/build';
import { parseFile } from '../source/file';
import { isCollection, type Entry, type Mapping, type Node, type Origin } from '../source/tree/node';
import { positionAt } from '../source/tree/source-text';
import { sameText } from '../source/print/same-text';
import { FileSet, type Loader } from './file-set';
import type { Role } from './grammar';
import { Identifiers } from './identifiers';
import { formatPointer, isRemote, parseReference } from './pointer';
import { mayHold } from './searches';
import { isSchemaName, rewrite, type Found } from './walk';

export interface Location {
  readonly file: string;
  readonly path: readonly string[];
  readonly node: Node;
}

const LONGEST_CHAIN = 64;

/** Returns a node's source position. For a generated node, it is that of the first descendant that has one. */
function firstOrigin(at: Node | Entry): Origin | undefined {
  if (at.origin) return at.origin;
  for (const part of 'kind' in at ? (isCollection(at) ? at.entries : []) : [at.value]) {
    const origin = firstOrigin(part);
    if (origin) return origin;
  }
  return undefined;
}

/** An OpenAPI document with the files that it refers to. It is immutable: `with` returns the next state. */
export class Specification {
  private knownVersion: number | undefined;
  private readonly resolved = new Map<string, Node | undefined>();
  /** Caches the imported copies of schemas in the middle of a chain of `$ref`s. */
  private readonly links = new Map<Node, Node>();
  private readonly identifiers = new Map<string, Identifiers | undefined>();

  private constructor(
    /** @internal */
    readonly files: FileSet,
    /** The diagnostics, keyed by code and cause. All states of a specification share this map. */
    private readonly reported: Map<string, Diagnostic>,
    /** The edited trees, by file. */
    private readonly edited: ReadonlyMap<string, Node>,
  ) {}

  /** @internal */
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
    return new Specification(new FileSet(parsed, load), new Map(), new Map());
  }

  /** @internal The name of the root file. */
  get entry(): string {
    return this.files.entry;
  }

  get root(): Mapping {
    return this.rootOf(this.entry) as Mapping;
  }

  /** The major and minor version as a number, such as 2, 3 or 3.1. */
  get version(): number {
    return (this.knownVersion ??= parseFloat(textAt(this.root, 'openapi') ?? '2'));
  }

  get isSwagger(): boolean {
    return this.version < 3;
  }

  /** @internal */
  get diagnostics(): readonly Diagnostic[] {
    return [...this.reported.values()];
  }

  /** @internal Returns the same state, whose diagnostics are thrown away, or else go to those of `listener`. */
  aside(listener?: Specification): Specification {
    return new Specification(this.files, listener?.reported ?? new Map<string, Diagnostic>(), this.edited);
  }

  with(root: Node, file: string = this.entry): Specification {
    return root === this.rootOf(file)
      ? this
      : new Specification(this.files, this.reported, new Map(this.edited).set(file, root));
  }

  /** @internal */
  rootOf(file: string): Node | undefined {
    return this.edited.get(file) ?? this.files.get(file)?.root;
  }

  /** @internal Returns the schemas of a file that have an `$id` or `$anchor`, or undefined if it has none. */
  identifiersIn(file: string = this.entry): Identifiers | undefined {
    if (this.version < 3.1) return undefined;
    if (!this.identifiers.has(file)) {
      const asRead = this.files.get(file)?.root;
      const mentionsOne = asRead !== undefined && mayHold(asRead, 'identifiers');
      this.identifiers.set(file, mentionsOne ? new Identifiers(this.rootOf(file) as Node) : undefined);
    }
    return this.identifiers.get(file);
  }

  /**
   * @internal Returns the text of a `$ref` as it would be written outside any `$id`. People also point from inside an
   * `$id` to the document's components, so a reference that does not resolve there is left as it is.
   */
  unscoped(reference: Node | undefined, file: string = this.entry): string | undefined {
    const identifiers = reference && this.identifiersIn(file);
    const uri = identifiers?.scoped(reference);
    return uri !== undefined && this.lookupIdentified(uri, file)
      ? identifiers?.written(uri)
      : stringOf(reference);
  }

  private lookupIdentified(reference: string, file: string): Location | undefined {
    const found = reference.startsWith('#/') ? undefined : this.identifiersIn(file)?.find(reference);
    const steps = parseReference(found?.pointer ?? '').path ?? [];
    const node = dig(found?.node, steps);
    return found && node && { file, path: [...found.path, ...steps], node };
  }

  /** @internal Returns what one reference points at, if anything. It does not follow a chain. */
  lookup(written: string, from: string = this.entry, hops = 0): Location | undefined {
    const reference = this.files.escaped(written, from);
    const identified = this.lookupIdentified(reference, from);
    if (identified) return identified;
    const file = this.files.fileOf(reference, from);
    if (file === undefined) {
      const others = this.version >= 3.1 && isRemote(reference) ? this.files.names : [];
      return others.map((other) => this.lookupIdentified(reference, other)).find(Boolean);
    }
    const { path } = parseReference(reference);
    if (!path) return this.lookupIdentified(reference.slice(reference.indexOf('#')), file);
    return (
      this.locationOf(file, path) ??
      (reference.includes('%')
        ? this.locationOf(file, parseReference(reference, String).path ?? path)
        : undefined) ??
      this.lookupThrough(file, path, hops)
    );
  }

  private locationOf(file: string, path: readonly string[]): Location | undefined {
    const node = dig(this.rootOf(file), path);
    return node && { file, path, node };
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

  /**
   * @internal Whether `resolve` would succeed. Use it to look at parts of a document without reporting their faults.
   */
  leadsSomewhere(holder: Node | undefined): boolean {
    let location: Location | undefined = holder && { file: this.entry, path: [], node: holder };
    for (let hops = 0; location && hops < LONGEST_CHAIN; hops++) {
      const reference = this.unscoped(get(location.node, '$ref'), location.file);
      if (reference === undefined || this.resolved.get(reference)) return true;
      location = this.lookup(reference, location.file);
    }
    return holder === undefined;
  }

  /**
   * @internal Follows a chain of `$ref`s from the file `from` to its end. Returns undefined if a file is unavailable.
   */
  locate(holder: Node, from: string = this.entry): Location | undefined {
    let location: Location = { file: from, path: [], node: holder };
    for (const seen = new Set<Node>(); ;) {
      const field = get(location.node, '$ref');
      const reference = this.unscoped(field, location.file);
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
   * Returns the target of a `$ref`, or the node itself if it is not one. A node from another file is returned as a copy
   * whose references are adjusted for the root file.
   */
  resolve(node: Node | undefined, role: Role = 'other'): Node | undefined {
    const written = get(node, '$ref');
    const reference = written && this.unscoped(written);
    if (!node || reference === undefined) return node;
    let resolved = this.resolved.get(reference);
    if (!resolved && !this.resolved.has(reference)) {
      const found = this.locate(node);
      this.resolved.set(reference, (resolved = found && this.imported(found, role)));
    }
    return resolved;
  }

  /**
   * @internal Returns the schema that a `$ref` includes. From OpenAPI 3.1 on, that is the next one in a chain and not
   * the last, since the keywords beside each `$ref` count.
   */
  included(schema: Node): Node | undefined {
    const end = this.resolve(schema, 'schemas');
    const reference = end && this.version >= 3.1 ? this.unscoped(get(schema, '$ref')) : undefined;
    const next = reference === undefined ? undefined : this.lookup(reference);
    if (!next || !has(next.node, '$ref')) return end;
    if (!this.links.has(next.node)) this.links.set(next.node, this.imported(next, 'schemas'));
    return this.links.get(next.node);
  }

  /** @internal Returns a node of any file, with its references adjusted for the root file. */
  imported({ file, node }: Omit<Location, 'path'>, role: Role): Node {
    if (file === this.entry) return node;
    const reference = (found: Found): string | undefined =>
      found.kind === 'id' || isSchemaName(found)
        ? undefined
        : this.files.rebase(this.unscoped(found.node, file) ?? found.text, file);
    return detach(rewrite(node, { reference }, role));
  }

  private unresolved(reference: string, at: Node | undefined, from: string): undefined {
    const file = this.files.fileOf(reference, from);
    const root = file === undefined ? undefined : this.rootOf(file);
    if (root && parseReference(this.files.escaped(reference, from)).path) {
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
        : this.files.load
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
      cause: `${reference} ${why}, so any operation or selector in it stays hidden`,
      hint,
    });
    return undefined;
  }

  /** @internal Whether one node could stand in for the other without changing a byte. */
  sameText(a: Node | undefined, b: Node | undefined): boolean {
    return (
      a === b || (a !== undefined && b !== undefined && sameText(a, b, this.files.styleOf(a.origin ? a : b)))
    );
  }

  /** @internal */
  positionOf(at: Node | Entry | undefined): Position {
    const origin = at && firstOrigin(at);
    return origin ? positionAt(origin.source, origin.head) : startOf(this.entry);
  }

  /** Adds a diagnostic, unless the same one is there already. */
  report(severity: Exclude<Severity, 'error'>, at: Node | Entry | undefined, message: Message): void {
    const identity = `${message.code} ${message.cause}`;
    if (!this.reported.has(identity))
      this.reported.set(identity, { severity, ...message, ...this.positionOf(at) });
  }

  fail(at: Node | Entry | undefined, message: Message): never {
    throw new ConversionError(this.positionOf(at), message);
  }
}

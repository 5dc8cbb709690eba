import { posix } from 'node:path';
import { get, stringOf } from '../source/tree/access';
import { parseFile, type SourceFile } from '../source/file';
import type { Node } from '../source/tree/node';
import type { Style } from '../source/print/style';
import { resolveUri, UNNAMED } from './identifiers';
import { formatPointer, isRemote, percentDecode } from './pointer';
import { isSchemaName, rewrite } from './walk';

/** Returns the text of a file that the document refers to, or `undefined` if there is none. */
export type Loader = (file: string) => string | undefined;

const DATA_FILE = /\.(?:json|ya?ml)$/i;

/** The files of a specification as they were read, and the names by which they refer to each other. */
export class FileSet {
  /** The name of the root file. */
  readonly entry: string;
  private readonly parsed: Map<string, SourceFile | undefined>;
  /** Caches `names`. The steps move references, but never add a file. */
  private reached: readonly string[] | undefined;

  /** The files whose `#` the author does not escape. Redocly finds them only that way, so we do not either. */
  private readonly unescaped = new Set<string>();

  constructor(
    readonly root: SourceFile,
    readonly load: Loader | undefined,
  ) {
    this.entry = root.source.file;
    this.parsed = new Map([[this.entry, root]]);
  }

  get(file: string): SourceFile | undefined {
    if (!this.parsed.has(file)) {
      const text = this.load?.(file);
      this.parsed.set(file, text === undefined ? undefined : parseFile(file, text));
    }
    return this.parsed.get(file);
  }

  /** The root file, followed by every file that is reachable from it. */
  get names(): readonly string[] {
    return (this.reached ??= this.reach());
  }

  private reach(): string[] {
    const found = new Set([this.entry]);
    for (const file of this.load ? found : []) {
      rewrite((this.get(file) as SourceFile).root, {
        lookingFor: 'referencesToFiles',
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

  /** Whether a file can be parsed. An extension may refer to one that is neither YAML nor JSON, which is skipped. */
  private opens(file: string): boolean {
    return /\.(?:json|ya?ml)$|\/[^./]+$/i.test(`/${file}`) && this.get(file) !== undefined;
  }

  /** Whether there is such a file. It is not parsed. */
  exists(file: string): boolean {
    return this.parsed.has(file) ? this.parsed.get(file) !== undefined : this.load?.(file) !== undefined;
  }

  /** Returns the style of the file that a node was read from, or else that of the root file. */
  styleOf(node: Node): Style {
    return (this.parsed.get(node.origin?.source.file ?? this.entry) ?? this.root).style;
  }

  /**
   * Escapes each `#` that is a part of a file's name, as `redocly split` leaves it. A reference that names no file when
   * it is cut at its first `#` is cut at `#/`, or else taken whole. `mayBeGone` lets the extension tell instead.
   */
  escaped(reference: string, from: string, mayBeGone = false): string {
    const hash = reference.indexOf('#');
    if (hash <= 0 || reference[hash + 1] === '/' || isRemote(reference)) return reference;
    const [name = ''] = reference.split('#/', 1);
    const isFile = (written: string): boolean =>
      mayBeGone
        ? DATA_FILE.test(written)
        : this.exists(posix.join(posix.dirname(from), percentDecode(written)));
    if (isFile(reference.slice(0, hash)) || !isFile(name)) return reference;
    this.unescaped.add(posix.join(posix.dirname(from), percentDecode(name)));
    return name.replaceAll('#', '%23') + reference.slice(name.length);
  }

  /** Returns the file that a reference in `from` names, or undefined for a remote one. */
  fileOf(reference: string, from: string): string | undefined {
    if (reference === '' || reference.startsWith('#')) return from;
    const [file = ''] = this.escaped(reference, from).split('#', 1);
    if (this.isSelf(file, from)) return this.entry;
    if (isRemote(file)) return undefined;
    const name = posix.join(posix.dirname(from), percentDecode(file));
    return name === posix.normalize(this.entry) ? this.entry : name;
  }

  /** Whether an address is the one that the root file gives itself with `$self`, from OpenAPI 3.2 on. */
  private isSelf(address: string, from: string): boolean {
    const self = stringOf(get(this.root.root, '$self'));
    if (self === undefined || (from !== this.entry && !isRemote(address))) return false;
    const base = resolveUri(self, UNNAMED);
    return resolveUri(address, base) === base;
  }

  /** Rewrites a reference from the file `from`, so that it means the same in the root file. */
  rebase(reference: string, from: string): string {
    return from === this.entry ? reference : this.moved(reference, from, this.entry);
  }

  /** Rewrites a reference from one file for another. All references to one place get the same text. */
  moved(written: string, from: string, to: string): string {
    const reference = this.escaped(written, from);
    const file = this.fileOf(reference, from);
    if (file === undefined) return reference;
    const hash = reference.indexOf('#');
    return this.nameOf(file, to) + (hash < 0 ? '' : reference.slice(hash)) || '#';
  }

  /** Returns the reference by which the root file refers to a location. */
  referenceTo(file: string, path: readonly string[]): string {
    return (
      this.nameOf(file, this.entry) + (path.length > 0 || file === this.entry ? formatPointer(path) : '')
    );
  }

  private nameOf(file: string, from: string): string {
    if (file === from) return '';
    const unsafe = this.unescaped.has(file) ? /[%? ]/g : /[%#? ]/g;
    const relative = posix.relative(posix.dirname(from), file).replace(unsafe, encodeURIComponent);
    return relative.startsWith('../') ? relative : `./${relative}`;
  }
}

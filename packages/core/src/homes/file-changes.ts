import { posix } from 'node:path';
import type { Specification } from '../openapi/specification';
import { dig, fields, stringOf } from '../source/tree/access';
import { editable, entryOf, mappingOf, omit, updateAt, withEntries, withValue } from '../source/tree/build';
import { commentsMissingFrom } from '../source/tree/comments';
import type { SourceFile } from '../source/file';
import { withLineEnds } from '../source/line-ends';
import type { Entry, Node } from '../source/tree/node';
import { printTree } from '../source/print/print';
import type { Style } from '../source/print/style';
import { printFramed, type Frame } from './frame';
import type { Part } from './home';

/** What has become of the files once the parts are written. */
export interface Distributed {
  /** It has the root, and the files that hold more than one part. */
  readonly specification: Specification;
  /** The text of each file that was written as a whole, or null for one that is removed. */
  readonly texts: ReadonlyMap<string, string | null>;
  /** The files that have changed, whether the document referred to them before or not. */
  readonly files: readonly string[];
  /** Text in which the comments of one file may have ended up in another. */
  readonly printed: string;
  /** Comments of removed files that have no other file to go to than the root. */
  readonly homeless: readonly string[];
}

interface Whole {
  readonly node: Node;
  readonly frame: Frame;
  readonly style: Style;
}

/** Puts an entry after the key that its value names. Returns undefined while that key is not there. */
function inserted(holder: Node | undefined, entry: Entry, node: Node, mustFit: boolean): Node | undefined {
  const { entries } = editable(holder);
  const previous = stringOf(entry.value);
  const index = previous === undefined ? 0 : entries.findIndex(({ key }) => key === previous) + 1;
  if (previous !== undefined && index === 0 && mustFit) return undefined;
  const at = previous !== undefined && index === 0 ? entries.length : index;
  return withEntries(editable(holder), entries.toSpliced(at, 0, withValue(entry, node)));
}

/** Collects the writing and the removal of parts, and prints the files. */
export class FileChanges {
  private readonly wholes = new Map<string, Whole>();
  /** For each removed file, the one that takes the comments that would be lost. */
  private readonly removed = new Map<string, string | undefined>();
  private readonly returning: (Whole & { part: Part })[] = [];
  private readonly touched = new Set<string>();
  private readonly claimed = new Set<string>();

  constructor(private specification: Specification) {}

  /** Whether a part could be made without overwriting anything. */
  isFree({ file, path }: Pick<Part, 'file' | 'path'>): boolean {
    const { files } = this.specification;
    if (path.length > 0) return dig(files.get(file)?.root, path) === undefined;
    // Some file systems ignore the case of a name.
    return !this.claimed.has(file.toLowerCase()) && !files.exists(file);
  }

  claim(file: string): void {
    this.claimed.add(file.toLowerCase());
  }

  /** Gives a part that was inlined its content back, as it was read. */
  restore({ file, path }: Part): void {
    this.update(file, path, () => dig(this.specification.files.get(file)?.root, path) as Node);
  }

  write(part: Part, node: Node, style: Style): void {
    const { file, path, frame } = part;
    this.touched.add(file);
    if (path.length === 0) this.wholes.set(file, { node, frame, style });
    else if (dig(this.specification.rootOf(file), path)) this.update(file, path, () => node);
    else this.returning.push({ part, node, frame, style });
    const source = path.length > 0 ? this.specification.files.get(file)?.source : undefined;
    if (source) source.hasAnchors ||= this.specification.files.root.source.hasAnchors;
  }

  /** A file goes with the last thing that it holds. */
  remove({ file, path }: Part, heir: string | undefined): void {
    const key = path.at(-1);
    this.touched.add(file);
    if (key !== undefined) this.update(file, path.slice(0, -1), (holder) => omit(holder as Node, key));
    if (key === undefined || fields(this.specification.rootOf(file)).length === 0)
      this.removed.set(file, heir);
  }

  /** `recorded` is text that a record holds as a string, and whose comments are therefore not lost. */
  finish(root: Node, recorded: string): Distributed {
    this.putBackEntries();
    const specification = this.specification.with(root);
    const { files } = specification;
    const print = (file: string, { node, frame, style }: Whole, comments = ''): string =>
      printFramed(file, node, { ...frame, after: frame.after + comments }, style);
    const texts = new Map<string, string | null>(
      [...this.wholes].map(([file, whole]) => [file, print(file, whole)]),
    );
    for (const file of this.removed.keys()) texts.set(file, null);

    const sources = [files.entry, ...this.touched].flatMap((file) => files.get(file) ?? []);
    const hasComments = sources.some(
      ({ source }) => source.format === 'yaml' && /(?:^|\s)#/.test(source.text),
    );
    const textOf = (file: string): string =>
      texts.has(file)
        ? (texts.get(file) ?? '')
        : printTree(specification.rootOf(file) as Node, (files.get(file) as SourceFile).style).text;
    const printed = hasComments ? [recorded, ...[files.entry, ...this.touched].map(textOf)].join('\n') : '';

    const lost = new Map<string | undefined, string[]>();
    for (const { source, root } of hasComments
      ? sources.filter(({ source }) => texts.has(source.file))
      : []) {
      const heir = [source.file, this.removed.get(source.file)].find((file) => this.wholes.has(file ?? ''));
      const comments = commentsMissingFrom(printed, root).map(({ text }) => text);
      if (comments.length === 0) continue;
      lost.set(heir, [...(lost.get(heir) ?? []), ...comments]);
      specification.report('info', root, {
        code: 'comments-moved',
        cause: `some comments of ${posix.basename(source.file)} stood by what is gone, so they now stand last in ${posix.basename(heir ?? files.entry)}`,
        hint: `look for ${comments[0] ?? ''}`,
      });
    }
    for (const [file, whole] of this.wholes) {
      const comments = lost.get(file);
      if (comments) texts.set(file, print(file, whole, `${comments.join('\n')}\n`));
    }
    return { specification, texts, files: [...this.touched], printed, homeless: lost.get(undefined) ?? [] };
  }

  private update(file: string, path: readonly string[], change: (node: Node | undefined) => Node): void {
    this.specification = this.specification.with(
      updateAt(this.specification.rootOf(file), path, change),
      file,
    );
  }

  /** An entry may follow one that returns too, so those whose predecessor is there go first. */
  private putBackEntries(): void {
    const { files } = this.specification;
    for (let pending = this.returning, mustFit = true; pending.length > 0;) {
      const left = pending.filter(({ part: { file, path, entry }, node, frame, style }) => {
        const parent = path.slice(0, -1);
        const holder = dig(this.specification.rootOf(file), parent);
        const changed = inserted(holder, entry ?? entryOf(path.at(-1) ?? '', null), node, mustFit);
        if (!changed) return true;
        this.removed.delete(file);
        this.update(file, parent, () => changed);
        if (!files.get(file))
          this.wholes.set(file, { node: this.specification.rootOf(file) ?? mappingOf([]), frame, style });
        return false;
      });
      [pending, mustFit] = [left, left.length < pending.length];
    }
  }
}

/** The text that a file had, with its line ends and byte-order mark. */
export function textAsRead({ source, saved }: SourceFile): string {
  const text = saved.finalNewline ? source.text : source.text.slice(0, -1);
  return (saved.byteOrderMark ? '\ufeff' : '') + withLineEnds(text, '\n', saved.lineEnd);
}

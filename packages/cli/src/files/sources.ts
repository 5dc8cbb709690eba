import type { Loader } from '@oas-xform/core';
import { Original } from './original';
import { realFile, STDIN } from './paths';
import { readBytes, statOf } from './read';
import type { Scope } from './scope';

/** A file that has been built and not written. */
export interface Unwritten {
  readonly file: string;
  readonly bytes: Buffer;
}

/** What the parts of one run share. */
class Visits {
  readonly files = new Set<string>();
  readonly scopes: Scope[] = [];
  private readonly kept = new Map<string, Buffer>();

  constructor(private room: number) {}

  bytesOf(file: string): Buffer {
    const known = this.kept.get(file);
    if (known) return known;
    const bytes = readBytes(file);
    if (bytes.length <= this.room) {
      this.kept.set(file, bytes);
      this.room -= bytes.length;
    }
    return bytes;
  }
}

/** The files as a run sees them: those on the disk, and over them any that it has built and not written yet. */
export class Sources {
  private readonly byRealName: ReadonlyMap<string, Unwritten>;

  private constructor(
    readonly visits: Visits,
    readonly unwritten: readonly Unwritten[],
  ) {
    this.byRealName = new Map(unwritten.map((each) => [realFile(each.file), each]));
  }

  /** Up to `room` bytes are kept, so that a file which several outputs need is read once. */
  static onDisk(room = 0): Sources {
    return new Sources(new Visits(room), []);
  }

  with(unwritten: readonly Unwritten[]): Sources {
    return new Sources(this.visits, unwritten);
  }

  /** Only a regular file counts, so that no reference makes a run wait on a pipe or device. */
  has(file: string): boolean {
    return this.built(file) !== undefined || statOf(file)?.isFile() === true;
  }

  bytesOf(file: string): Buffer {
    return this.built(file) ?? this.visits.bytesOf(file);
  }

  open(file: string): Original {
    return new Original(file, this.bytesOf(file), { isOnDisk: !this.built(file) });
  }

  private built(file: string): Buffer | undefined {
    return this.unwritten.length > 0 ? this.byRealName.get(realFile(file))?.bytes : undefined;
  }
}

/** The files that one document, or one join, has read or looked for. */
export class Reading {
  private readonly asked = new Map<string, Original | undefined>();

  constructor(readonly sources: Sources = Sources.onDisk()) {}

  original(file: string): Original {
    this.note(file);
    const original = this.asked.get(file) ?? this.sources.open(file);
    this.asked.set(file, original);
    return original;
  }

  /** `file` is absolute, or `STDIN`. */
  async input(file: string): Promise<Original> {
    return file === STDIN ? Original.read(file) : this.original(file);
  }

  /** What core needs to open a specification. */
  async document(file: string): Promise<{ file: string; text: string; load: Loader | undefined }> {
    return { file, text: (await this.input(file)).text, load: file === STDIN ? undefined : this.load };
  }

  readonly load: Loader = (file) => {
    this.note(file);
    return this.sources.has(file) ? this.original(file).text : undefined;
  };

  get files(): { readFiles: string[]; missingFiles?: string[] } {
    const names = [...this.asked.keys()].sort();
    const missingFiles = names.filter((file) => !this.asked.get(file));
    const readFiles = names.filter((file) => this.asked.get(file));
    return missingFiles.length > 0 ? { readFiles, missingFiles } : { readFiles };
  }

  private note(file: string): void {
    this.sources.visits.files.add(file);
    if (!this.asked.has(file)) this.asked.set(file, undefined);
  }
}

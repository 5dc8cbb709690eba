import { countText } from '../memory';

/** Receives a text one chunk at a time. */
export type Writer = (chunk: string) => void;

/** The size of a chunk, in characters. */
const CHUNK = 50_000;

/** Collects a long text in chunks. With `+=`, V8 would keep objects for every piece, which outweigh the text itself. */
export class TextBuilder {
  length = 0;
  private chunkStart = 0;
  private kept = '';
  private pieces: string[] = [];

  /** If there is a writer, each chunk goes to it and is not kept. A chunk never ends inside a piece. */
  constructor(private readonly write?: Writer) {}

  add(piece: string): void {
    // A long piece is a chunk by itself, so that it is not copied.
    if (piece.length > CHUNK) this.flush();
    this.pieces.push(piece);
    this.length += piece.length;
    if (this.length - this.chunkStart > CHUNK) this.flush();
  }

  flush(): void {
    countText(this.length - this.chunkStart);
    const chunk = this.pieces.join('');
    if (this.write) this.write(chunk);
    else this.kept += chunk;
    this.pieces = [];
    this.chunkStart = this.length;
  }

  toString(): string {
    return this.kept + this.pieces.join('');
  }
}

import { countText } from './memory';

/** In characters. */
const CHUNK = 200_000;

/** Collects a long text. Adding each piece to a string would keep a few objects for it, which outweigh the text. */
export class TextBuilder {
  length = 0;
  private chunks = '';
  private pieces: string[] = [];

  add(piece: string): void {
    this.pieces.push(piece);
    this.length += piece.length;
    if (this.length - this.chunks.length < CHUNK) return;
    countText(this.length - this.chunks.length);
    this.chunks = this.toString();
    this.pieces = [];
  }

  toString(): string {
    return this.chunks + this.pieces.join('');
  }
}

const MOST_PIECES = 2048;

/** Collects a long text. Adding to a string would keep a few objects for each piece, which outweigh the text. */
export class TextBuilder {
  length = 0;
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.pieces.push(piece) < MOST_PIECES) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  toString(): string {
    return [...this.chunks, ...this.pieces].join('');
  }
}

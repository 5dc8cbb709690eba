import type { Diagnostic, Message } from '@oas-xform/core';
import type { Node, SourceFile } from 'ts-morph';
import { collide, type Edit } from './edit';
import { Undecided, type Revision } from './revision';

/** What is to happen to one file: its edits, and what in it is left for a person. */
export class FileChanges {
  readonly edits: Edit[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly listed: Node[] = [];

  constructor(readonly file: SourceFile) {}

  /** Throws for edits that cannot be made along with the earlier ones. */
  checkRoomFor(edits: readonly Edit[]): void {
    if (edits.some((edit) => this.edits.some((earlier) => collide(edit, earlier))))
      throw new Undecided('this lies in code that another change moves', 'migrate it by hand');
  }

  add(node: Node, { edits, warnings }: Revision): void {
    this.edits.push(...edits);
    for (const warning of warnings) this.warn(node, warning);
  }

  /** Lists a node once, for the first reason that is found. */
  leave(node: Node, code: string, { message, hint }: Undecided): void {
    if (this.listed.includes(node)) return;
    this.listed.push(node);
    this.warn(node, { code, cause: message, hint });
  }

  /** Whether the text at this offset is replaced, or listed. */
  handles(offset: number): boolean {
    return (
      this.edits.some(({ start, end }) => start <= offset && offset < end) ||
      this.listed.some((node) => node.getStart() <= offset && offset < node.getEnd())
    );
  }

  private warn(node: Node, message: Message): void {
    const position = this.file.getLineAndColumnAtPos(node.getStart());
    this.diagnostics.push({ severity: 'warning', ...message, file: this.file.getFilePath(), ...position });
  }
}

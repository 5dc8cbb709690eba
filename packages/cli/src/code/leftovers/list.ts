import { startOf, type Diagnostic } from '@oas-xform/core';
import { Node, ts, type SourceFile } from 'ts-morph';
import { positionAfter } from '../../failure';
import { mayBeOpenApi } from '../../files/sniff';
import type { FileChanges } from '../edits/changes';
import { someOf } from '../edits/revision';
import type { Migration } from '../migration/migration';
import { GoneKeys, type Mention } from './gone-keys';

const PROSE = /\.(?:md|markdown|txt|rst|adoc)$/i;

/** A key in quotes in JSDoc is a type. In any other comment, it does nothing. */
function isInProse(file: SourceFile, { offset, isQuoted }: Mention): boolean {
  const node = file.getDescendantAtPos(offset);
  if (!node) return true;
  if (Node.isJSDoc(node) || node.getFirstAncestorByKind(ts.SyntaxKind.JSDoc)) return !isQuoted;
  return Node.isCommentNode(node) || (offset < node.getStart() && !Node.isJsxText(node));
}

const stale = (file: string, what: string, hint: string): Diagnostic => ({
  severity: 'info',
  code: 'leftover-key',
  cause: `${what} keys that are gone`,
  hint,
  ...startOf(file),
});

/** The last net: whatever still holds a key that is gone is listed, whether or not it was understood. */
export class Leftovers {
  private readonly gone: GoneKeys;

  constructor(private readonly migrations: readonly Migration[]) {
    this.gone = new GoneKeys(migrations);
  }

  inScript(changes: FileChanges): Diagnostic[] {
    const { file } = changes;
    const [name, text] = [file.getFilePath(), file.getFullText()];
    const mentions = this.gone.in(text).filter(({ offset }) => !changes.handles(offset));
    const generated = mentions.length > 0 ? file.getInterface('paths') : undefined;
    const own = mentions.filter(({ offset }) => !generated?.containsRange(offset, offset));
    return [
      ...(own.length < mentions.length
        ? [stale(name, 'these generated types have', 'generate them again')]
        : []),
      ...own.map((mention) => this.diagnosticOf(name, text, mention, isInProse(file, mention))),
    ];
  }

  inText(file: string, text: string): Diagnostic[] {
    const mentions = this.gone.in(text);
    if (mentions.length > 0 && /\.(?:json|ya?ml)$/i.test(file) && mayBeOpenApi(Buffer.from(text)))
      return [stale(file, 'this OpenAPI document has', 'if it is a copy, convert it too')];
    return mentions.map((mention) => this.diagnosticOf(file, text, mention, PROSE.test(file)));
  }

  /** Prose breaks nothing, so there it is a note. */
  private diagnosticOf(file: string, text: string, { offset, key }: Mention, isProse: boolean): Diagnostic {
    const moves = this.migrations.flatMap((migration) => migration.atKey(key));
    const successors = [...new Set(moves.flatMap(({ targets }) => targets.map((target) => target.key)))];
    return {
      severity: isProse ? 'info' : 'warning',
      code: 'leftover-key',
      cause: `the key ${key} is gone, and this ${isProse ? 'text still names it' : 'use of it is not migrated'}`,
      hint:
        successors.length > 0 ? `it is now ${someOf(successors)}` : 'see what the document has in its place',
      ...positionAfter(file, text.slice(0, offset)),
    };
  }
}

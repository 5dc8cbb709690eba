import { Node, SyntaxKind, type CallExpression, type SourceFile } from 'ts-morph';
import type { CallSite } from './call-site';
import { knowledgeOf, type Knowledge } from '../syntax/knowledge';
import { bare, declarationOf } from '../syntax/expression';

export const LIBRARY = 'openapi-fetch';

function creationsIn(file: SourceFile): CallExpression[] {
  const names = file
    .getImportDeclarations()
    .filter((declaration) => declaration.getModuleSpecifierValue() === LIBRARY)
    .flatMap((declaration) => [
      declaration.getDefaultImport()?.getText(),
      ...declaration
        .getNamedImports()
        .filter((named) => named.getName() === 'createPathBasedClient')
        .map((named) => (named.getAliasNode() ?? named.getNameNode()).getText()),
    ]);
  if (names.length === 0) return [];
  return file
    .getDescendantsOfKind(SyntaxKind.CallExpression)
    .filter((call) => names.includes(call.getExpression().getText()));
}

/** Finds how the client of a call was set up. */
export class Clients {
  private readonly creations = new Map<SourceFile, CallExpression[]>();

  constructor(private readonly files: readonly SourceFile[]) {}

  /** What the client may have for an option. One that is handed around could be any that the files create. */
  option({ client }: CallSite, name: string): Knowledge[] {
    const declaration = client && declarationOf(bare(client));
    const initializer = Node.isInitializerExpressionGetable(declaration) && declaration.getInitializer();
    const own = initializer
      ? this.in(initializer.getSourceFile()).filter((call) => call === bare(initializer))
      : [];
    return (own.length > 0 ? own : this.files.flatMap((file) => this.in(file)))
      .map((call) => knowledgeOf(call.getArguments()[0]).at(name))
      .filter(({ presence }) => presence !== 'no');
  }

  private in(file: SourceFile): CallExpression[] {
    const found = this.creations.get(file) ?? creationsIn(file);
    this.creations.set(file, found);
    return found;
  }
}

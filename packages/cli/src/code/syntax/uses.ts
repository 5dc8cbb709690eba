import { Node, SyntaxKind, type Identifier, type SourceFile } from 'ts-morph';
import { definitionOf, placeOf } from './definition';
import { declarationOf } from './expression';

/** Finding where a name is used. */

const isSpecifier = (node: Node | undefined): boolean =>
  Node.isImportSpecifier(node) || Node.isExportSpecifier(node);

/** The uses of what a declaration names, under any name that it is imported by. */
export function usesOf(declaration: Node, name: string, files: readonly SourceFile[]): Identifier[] {
  const names = new Set([name]);
  const uses: Identifier[] = [];
  for (const wanted of names) {
    const namesakes = files
      .filter((file) => file.getFullText().includes(wanted))
      .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
      .filter((identifier) => identifier.getText() === wanted);
    for (const identifier of namesakes) {
      const parent = identifier.getParentOrThrow();
      const found = isSpecifier(parent) ? undefined : declarationOf(identifier);
      if (isSpecifier(parent)) names.add(parent.getLastChildOrThrow().getText());
      else if (found && found !== parent && placeOf(found) === placeOf(declaration)) uses.push(identifier);
    }
  }
  return uses;
}

/** From `ROUTES` to all of `ROUTES.pets.add`, as far as that names a value which is written out. */
export function wholeName(name: Node): Node {
  const parent = name.getParent();
  return Node.isPropertyAccessExpression(parent) && definitionOf(parent) ? wholeName(parent) : name;
}

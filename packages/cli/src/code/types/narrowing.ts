import { Node } from 'ts-morph';
import { cut, insert, type Edit } from '../edits/edit';
import { propertyName } from '../edits/layout';
import { stringIn } from '../syntax/expression';

/** `Extract<Union, { tag: 'value' }>`, which is how a type names one overload of a merged operation. */
interface Narrowing {
  readonly name: string;
  readonly value: string;
  /** Leaves only the union. */
  readonly removal: readonly Edit[];
}

export function narrowingOf(type: Node): Narrowing | undefined {
  const parent = type.getParent();
  if (!Node.isTypeReference(parent) || parent.getTypeName().getText() !== 'Extract') return undefined;
  const [union, filter] = parent.getTypeArguments();
  const [tag, ...others] = union === type && Node.isTypeLiteral(filter) ? filter.getProperties() : [];
  const literal = tag?.getTypeNode();
  const value = Node.isLiteralTypeNode(literal) ? stringIn(literal.getLiteral()) : undefined;
  if (!tag || others.length > 0 || value === undefined) return undefined;
  return {
    name: stringIn(tag.getNameNode()) ?? tag.getName(),
    value,
    removal: [cut(parent.getStart(), type.getStart()), cut(type.getEnd(), parent.getEnd())],
  };
}

/** `value` is code. */
export const narrow = (type: Node, name: string, value: string): Edit[] => [
  insert(type.getStart(), 'Extract<'),
  insert(type.getEnd(), `, { ${propertyName(name, type)}: ${value} }>`),
];

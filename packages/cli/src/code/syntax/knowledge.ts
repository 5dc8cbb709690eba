import { Node, type Type } from 'ts-morph';
import { bare, nameOf, ownLiteral, stringIn, valueOf, type Literal } from './expression';

/** What can be known about a value without running the code: from its text, or else from its type. */
export interface Knowledge {
  readonly presence: 'yes' | 'no' | 'maybe';
  /** All that it can be, as text, if those are few. */
  readonly values?: readonly string[] | undefined;
  readonly primitive?: 'string' | 'number' | undefined;
  /** `anyCase` is for the names of headers. */
  at(name: string, anyCase?: boolean): Knowledge;
}

export const ABSENT: Knowledge = { presence: 'no', at: () => ABSENT };
export const UNKNOWN: Knowledge = { presence: 'maybe', at: () => UNKNOWN };

const isNamed = (candidate: string, name: string, anyCase = false): boolean =>
  anyCase ? candidate.toLowerCase() === name.toLowerCase() : candidate === name;

/** A value that is one of several. */
function either(alternatives: readonly Knowledge[]): Knowledge {
  const present = alternatives.filter(({ presence }) => presence !== 'no');
  const [first] = present;
  if (!first) return ABSENT;
  return {
    presence: alternatives.every(({ presence }) => presence === 'yes') ? 'yes' : 'maybe',
    values: present.every(({ values }) => values) ? present.flatMap(({ values }) => values ?? []) : undefined,
    primitive: present.every(({ primitive }) => primitive === first.primitive) ? first.primitive : undefined,
    at: (name, anyCase) => either(alternatives.map((each) => each.at(name, anyCase))),
  };
}

function ofType(type: Type, place: Node): Knowledge {
  if (type.isUndefined() || type.isNull() || type.isNever()) return ABSENT;
  if (type.isAny() || type.isUnknown() || type.isTypeParameter()) return UNKNOWN;
  if (type.isUnion()) return either(type.getUnionTypes().map((each) => ofType(each, place)));
  const literal = type.isBooleanLiteral() ? type.getText() : type.getLiteralValue();
  const base = type.getBaseTypeOfLiteralType();
  return {
    presence: 'yes',
    values: typeof literal === 'string' || typeof literal === 'number' ? [String(literal)] : undefined,
    primitive: base.isString() ? 'string' : base.isNumber() ? 'number' : undefined,
    at(name, anyCase) {
      const property = type.getProperties().find((each) => isNamed(each.getName(), name, anyCase));
      if (property) return ofType(property.getTypeAtLocation(place), place);
      // A `Record`, or a class such as `FormData` or `Headers`, holds what its type does not list.
      const isOpen = type.getStringIndexType() ?? type.getProperty('append');
      return isOpen || type.getProperties().length === 0 ? UNKNOWN : ABSENT;
    },
  };
}

function ofMember(literal: Literal, name: string, anyCase?: boolean): Knowledge {
  const alternatives: Knowledge[] = [];
  // The last member that is sure to be there hides those before it.
  for (const member of literal.getProperties().toReversed()) {
    const own = nameOf(member);
    if (own !== undefined) {
      if (isNamed(own, name, anyCase)) return either([...alternatives, knowledgeOf(valueOf(member))]);
      continue;
    }
    const spread = Node.isSpreadAssignment(member)
      ? knowledgeOf(member.getExpression()).at(name, anyCase)
      : UNKNOWN;
    if (spread.presence === 'yes') return either([...alternatives, spread]);
    alternatives.push(spread);
  }
  return either(alternatives);
}

export function knowledgeOf(value: Node | undefined): Knowledge {
  if (!value) return ABSENT;
  const literal = ownLiteral(value);
  if (literal) return { presence: 'yes', at: (name, anyCase) => ofMember(literal, name, anyCase) };
  const text = stringIn(bare(value));
  if (text !== undefined) return { presence: 'yes', values: [text], primitive: 'string', at: () => ABSENT };
  // The type of `{ tag }` is that of the new property, which has forgotten the literal.
  const parent = value.getParent();
  const variable = Node.isShorthandPropertyAssignment(parent) ? parent.getValueSymbol() : undefined;
  return ofType(variable?.getTypeAtLocation(value) ?? value.getType(), value);
}

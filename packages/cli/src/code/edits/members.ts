import { Node } from 'ts-morph';
import { cut, insert, replace, type Edit } from './edit';
import { commaAfter, endOfLine, gapBefore, propertyName, shift, startsLine, stepOf } from './layout';
import { valueOf, type Literal, type Member } from '../syntax/expression';

/** Edits to the members of an object literal. Each has an opposite that gives back the same text. */

export function rename(member: Member, name: string): Edit[] {
  const spelled = propertyName(name, member);
  if (Node.isShorthandPropertyAssignment(member)) return [insert(member.getStart(), `${spelled}: `)];
  if (Node.isSpreadAssignment(member)) return [];
  if (valueOf(member).getText() === name) return [replace(member, name)];
  return [replace(member.getNameNode(), spelled)];
}

/** Puts text around the value of a member. */
export function surround(member: Member, before: string, after: string): Edit[] {
  const value = valueOf(member);
  const name = Node.isShorthandPropertyAssignment(member) ? `${member.getName()}: ` : '';
  return [insert(value.getStart(), name + before), insert(value.getEnd(), after)];
}

export function prepend(literal: Literal, texts: readonly string[]): Edit[] {
  const [first] = literal.getProperties();
  if (texts.length === 0) return [];
  if (!first) return [insert(literal.getStart() + 1, ` ${texts.join(', ')} `)];
  const gap = gapBefore(first);
  return [insert(first.getStart(), texts.map((text) => `${text},${gap}`).join(''))];
}

export function append(literal: Literal, texts: readonly string[]): Edit[] {
  const last = literal.getProperties().at(-1);
  if (!last || texts.length === 0) return prepend(literal, texts);
  const added = texts.map((text) => gapBefore(last) + text).join(',');
  if (!startsLine(last)) return [insert(last.getEnd(), `,${added}`)];
  return commaAfter(last)
    ? [insert(endOfLine(last), `${added},`)]
    : [insert(last.getEnd(), ','), insert(endOfLine(last), added)];
}

/** Comments stay. */
export function remove(literal: Literal, members: ReadonlySet<Member>): Edit[] {
  const text = literal.getSourceFile().getFullText();
  const all = literal.getProperties();
  const lastKept = all.findLast((member) => !members.has(member));
  const edits = all
    .filter((member) => members.has(member))
    .map((member) => {
      const end = (commaAfter(member) ?? member).getEnd();
      const before = text.slice(member.getPos(), member.getStart());
      // After a line comment, the line break has to stay.
      const keepsGap = before.includes('//') && !/^[ \t]*\r?\n/.test(text.slice(end, literal.getEnd()));
      return cut(keepsGap ? member.getStart() : member.getPos() + before.trimEnd().length, end);
    });
  const last = all.at(-1);
  const spare = last && members.has(last) && !commaAfter(last) && lastKept && commaAfter(lastKept);
  return spare ? [...edits, replace(spare, '')] : edits;
}

/** Moves the members from `first` to `last` into a new object, after some new ones. */
export function nest(first: Member, last: Member, name: string, added: readonly string[]): Edit[] {
  const gap = gapBefore(first);
  const step = startsLine(first) ? stepOf(first) : '';
  const opening = `${name}: {${gap}${step}${added.map((text) => `${text},${gap}${step}`).join('')}`;
  if (!startsLine(first)) return [insert(first.getStart(), opening), insert(last.getEnd(), ' }')];
  return [
    insert(first.getStart(), opening),
    ...shift(first.getParentOrThrow(), [first.getStart(), last.getEnd()], step, 1),
    insert(endOfLine(last), `${gap}}${commaAfter(last) ? ',' : ''}`),
  ];
}

/** Replaces a member by the members of its value, `inner`. */
export function unnest(member: Member, inner: Literal): Edit[] {
  const text = inner.getText().slice(1, -1);
  const start = inner.getStart() + 1 + text.length - text.trimStart().length;
  const end = inner.getStart() + 1 + text.trimEnd().length;
  const [first, last] = [inner.getProperties()[0], inner.getProperties().at(-1)];
  if (!first || !last) return [];
  const comma = commaAfter(member);
  const step = startsLine(first) ? stepOf(first) : '';
  return [
    cut(member.getStart(), start),
    ...shift(inner, [start, end], step, -1),
    ...(comma && !commaAfter(last) ? [insert(last.getEnd(), ',')] : []),
    // What ends in a comment needs its line break, unless the next one follows at once.
    cut(
      end > (commaAfter(last) ?? last).getEnd() && !startsLine(member) ? inner.getEnd() - 1 : end,
      (comma ?? member).getEnd(),
    ),
  ];
}

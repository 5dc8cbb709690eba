import { Node } from 'ts-morph';
import { outOfReach, type Draft } from './draft';
import { cut, insert, replace } from '../edits/edit';
import type { Endpoint, QueryObject } from '../migration/endpoint';
import { knowledgeOf } from '../syntax/knowledge';
import { commaAfter, endOfLine, gapBefore, propertyName, startsLine } from '../edits/layout';
import { nest, remove, surround, unnest } from '../edits/members';
import type { Field } from './selector-fields';
import { bare, memberOf, nameOf, ownLiteral, valueOf, type Literal, type Member } from '../syntax/expression';

/** Moves the query parameters of a call into and out of the exploded object. */

const QUERY = ['params', 'query'];

/** `added` are new parameters that belong in the object. */
export function intoObject(draft: Draft, source: Endpoint, target: Endpoint, added: readonly Field[]): void {
  const object = target.queryObject as QueryObject;
  const name = propertyName(object.name, draft.site.key);
  const texts = added.map((field) => `${propertyName(field.name, draft.site.key)}: ${field.text}`);
  const query = draft.member(...QUERY);
  const literal = query && bare(valueOf(query));
  // `as Q` and `satisfies Q` speak of what goes into the object, so they go in with it.
  const isTyped =
    query !== undefined &&
    /\b(?:satisfies|as(?!\s+const\b))\s/.test(
      valueOf(query)
        .getText()
        .replace(literal?.getText() ?? '', ''),
    );
  const members = Node.isObjectLiteralExpression(literal) && !isTyped ? literal.getProperties() : undefined;
  const beside = source.parameters.filter(({ place, name }) => place === 'query' && !target.nests(name));
  const holdsOthers = (value: Node): boolean =>
    beside.some((parameter) => knowledgeOf(value).at(parameter.name).presence !== 'no');

  if (query && !members) {
    if (holdsOthers(valueOf(query))) throw outOfReach(QUERY);
    const [before, after] = texts.length > 0 ? [`{ ${texts.join(', ')}, ...`, ' }'] : ['', ''];
    return draft.edit(surround(query, `{ ${name}: ${before}`, `${after} }`));
  }
  const moves = (member: Member): boolean => {
    const own = nameOf(member);
    if (own !== undefined) return target.nests(own);
    const isClear = Node.isSpreadAssignment(member) ? !holdsOthers(member.getExpression()) : !beside.length;
    if (!isClear) throw outOfReach(QUERY);
    return true;
  };
  const [first, last] = [members?.find(moves), members?.findLast(moves)];
  if (!members || !first || !last) {
    for (const field of added) draft.add([...QUERY, object.name, field.name], field.text);
    return;
  }
  // A parameter that stays outside, but is written among the others, goes after the object.
  const between = members.slice(members.indexOf(first), members.indexOf(last)).filter((each) => !moves(each));
  draft.edit([
    ...nest(first, last, name, texts),
    ...remove(literal as Literal, new Set(between)),
    ...between.map((member) =>
      startsLine(first) && commaAfter(last)
        ? insert(endOfLine(last), `${gapBefore(first)}${member.getText()},`)
        : insert(
            startsLine(first) ? endOfLine(last) : last.getEnd(),
            `,${gapBefore(first)}${member.getText()}`,
          ),
    ),
  ]);
}

export function outOfObject(draft: Draft, { name, tag }: QueryObject): void {
  const member = draft.member(...QUERY, name);
  if (!member || draft.removes(member)) return;
  const outer = member.getParentOrThrow() as Literal;
  const value = valueOf(member);
  const isLiteral = Node.isObjectLiteralExpression(value);

  // A hand-written operation may take its tag both beside the object and in it.
  const twice = memberOf(outer, tag);
  if (twice && knowledgeOf(value).at(tag).presence === 'yes') draft.remove(twice);
  if (ownLiteral(value)?.getProperties().length === 0) return draft.remove(member);

  const around = outer.getText().replace(member.getText(), '');
  if (/^\{[\s,]*\}$/.test(around) && !(isLiteral && startsLine(member))) {
    const holder = outer.getParent();
    const isShorthand = Node.isPropertyAssignment(holder) && holder.getName() === value.getText();
    return draft.edit(
      isShorthand
        ? [replace(holder, holder.getName())]
        : [cut(outer.getStart(), value.getStart()), cut(value.getEnd(), outer.getEnd())],
    );
  }
  draft.edit(
    isLiteral ? unnest(member, value) : [{ start: member.getStart(), end: value.getStart(), text: '...' }],
  );
}

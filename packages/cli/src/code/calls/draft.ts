import type { Message } from '@oas-xform/core';
import { Node } from 'ts-morph';
import type { CallSite } from '../sites/call-site';
import { cut, insert, replace, type Edit } from '../edits/edit';
import { propertyName } from '../edits/layout';
import { append, prepend, remove, surround } from '../edits/members';
import { Undecided, type Revision } from '../edits/revision';
import { memberOf, ownLiteral, valueOf, type Literal, type Member } from '../syntax/expression';

/** New members: the text of a value, or an object of more. */
type Additions = Map<string, string | Additions>;

/** The changes to one call. They take effect together, or not at all. */
export class Draft {
  readonly warnings: Message[] = [];
  private readonly edits: Edit[] = [];
  private readonly additions: Additions = new Map();
  private readonly removed = new Set<Member>();

  constructor(readonly site: CallSite) {}

  /** The member at a path in the options of the call. Undefined if it is known not to be there. */
  member(...path: string[]): Member | undefined {
    const known = path.reduce((holder, name) => holder.at(name), this.site.known);
    let member: Member | undefined;
    for (const name of path) {
      member = memberOf(ownLiteral(member ? valueOf(member) : this.site.init), name);
      if (member) continue;
      if (known.presence === 'no') return undefined;
      throw outOfReach(path);
    }
    return member;
  }

  edit(edits: readonly Edit[]): void {
    this.edits.push(...edits);
  }

  /** Adds a member to the options, with any objects on the way to it. */
  add(path: readonly string[], text: string): void {
    let holder = this.additions;
    for (const name of path.slice(0, -1)) {
      const next = holder.get(name);
      const inner: Additions = next instanceof Map ? next : new Map<string, string>();
      holder.set(name, inner);
      holder = inner;
    }
    holder.set(path.at(-1) ?? '', text);
  }

  /** Also removes the objects that this leaves empty, since `query: {}` does not fit `query?: never`. */
  remove(member: Member): void {
    this.removed.add(member);
    const literal = member.getParentOrThrow() as Literal;
    const holder = literal.getParent();
    if (this.empties(literal) && Node.isPropertyAssignment(holder) && holder.getName() !== 'body')
      this.remove(holder);
  }

  removes(member: Member): boolean {
    return this.removed.has(member);
  }

  get dropsQuery(): boolean {
    const params = memberOf(ownLiteral(this.site.init), 'params');
    const query = memberOf(ownLiteral(params && valueOf(params)), 'query');
    return query !== undefined && this.removes(query);
  }

  finish(): Revision {
    return { edits: [...this.edits, ...this.removals(), ...this.insertions()], warnings: this.warnings };
  }

  private empties(literal: Literal): boolean {
    return literal.getProperties().every((member) => this.removed.has(member));
  }

  private removals(): Edit[] {
    const literals = new Set([...this.removed].map((member) => member.getParentOrThrow() as Literal));
    return [...literals].flatMap((literal) => {
      const isLastArgument = literal === this.site.init && literal === this.site.call.getArguments().at(-1);
      if (!isLastArgument || !this.empties(literal) || this.additions.size > 0)
        return remove(literal, this.removed);
      return cut(this.site.initAt, literal.getEnd());
    });
  }

  private insertions(): Edit[] {
    const { init, initAt, call } = this.site;
    if (this.additions.size === 0) return [];
    if (!init) {
      const comma = call.getArguments().length > 0 ? ', ' : '';
      return [insert(initAt, comma + this.spell(this.additions))];
    }
    if (init.getText() === 'undefined') return [replace(init, this.spell(this.additions))];
    return this.addTo(ownLiteral(init), this.additions, []);
  }

  private addTo(literal: Literal | undefined, additions: Additions, path: readonly string[]): Edit[] {
    if (!literal) throw outOfReach(path);
    const fresh: Additions = new Map();
    const edits = [...additions].flatMap(([name, addition]) => {
      const member = typeof addition === 'string' ? undefined : this.member(...path, name);
      if (!member || typeof addition === 'string') {
        fresh.set(name, addition);
        return [];
      }
      const inner = ownLiteral(valueOf(member));
      const isFlat = [...addition.values()].every((value) => typeof value === 'string');
      if (inner || !isFlat) return this.addTo(inner, addition, [...path, name]);
      return surround(member, `{ ${this.spellMembers(addition).join(', ')}, ...`, ' }');
    });
    // A selector reads best first, and an option of the call last.
    return [...edits, ...(path.length > 0 ? prepend : append)(literal, this.spellMembers(fresh))];
  }

  private spellMembers(additions: Additions): string[] {
    return [...additions].map(
      ([name, value]) => `${propertyName(name, this.site.key)}: ${this.spell(value)}`,
    );
  }

  private spell(value: string | Additions): string {
    return typeof value === 'string' ? value : `{ ${this.spellMembers(value).join(', ')} }`;
  }
}

export const outOfReach = (path: readonly string[]): Undecided =>
  new Undecided(
    `${path.join('.') || 'the options'} would have to change, but this call does not write that out`,
    'write it as an object literal in the call, or migrate the call by hand',
  );

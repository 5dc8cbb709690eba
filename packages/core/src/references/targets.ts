import { sectionOf, type Components } from '../openapi/components';
import { pascalCase } from '../openapi/names';
import { formatPointer } from '../openapi/pointer';
import { isSchemaName, type Found } from '../openapi/walk';
import type { Location, Specification } from '../openapi/specification';
import { keys, textAt } from '../source/tree/access';
import { detach } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import type { Moves } from './moves';

/** The new text for a reference whose target has moved. */
export interface ReferenceTarget {
  readonly now: string;
  /** Whether converting back could not restore the old text without a record. */
  readonly needsRecord: boolean;
  /** Whether `now` points at a component that was made just for this reference. */
  readonly isCopy: boolean;
}

const identityOf = ({ kind, text }: Found, file: string): string => `${file}\n${kind === 'id'}\n${text}`;

/** Works out where references must point after a step. A target that no longer exists is copied into `components`. */
export class ReferenceTargets {
  private readonly known = new Map<string, ReferenceTarget | undefined>();
  private readonly copies = new Map<Node, string>();
  private readonly removedNames: ReadonlySet<string | undefined>;

  constructor(
    private readonly before: Specification,
    private readonly moves: Moves,
    /** The paths of the components that the step has removed. */
    private readonly removed: readonly (readonly string[])[],
    /** Receives the copies. */
    private readonly components: Components,
  ) {
    this.removedNames = new Set(removed.map((path) => path.at(-1)));
  }

  get copyCount(): number {
    return this.copies.size;
  }

  get haveMoved(): boolean {
    return [...this.known.values()].some(Boolean);
  }

  /** Returns the new target of a reference, or undefined if it needs no change. */
  of(found: Found, file: string): ReferenceTarget | undefined {
    const identity = identityOf(found, file);
    if (!this.known.has(identity)) this.known.set(identity, this.find(found, file));
    return this.known.get(identity);
  }

  /** Returns the earlier result of `of` for a reference, without computing a new one. */
  given(found: Found, file: string): ReferenceTarget | undefined {
    return this.known.get(identityOf(found, file));
  }

  private find(found: Found, file: string): ReferenceTarget | undefined {
    const { before, removedNames } = this;
    const { kind, text } = found;
    if (kind === 'id') {
      const now = this.moves.operationId(text);
      return now === undefined ? undefined : { now, needsRecord: true, isCopy: false };
    }
    if (isSchemaName(found)) {
      if (!removedNames.has(text) || file !== before.entry) return undefined;
      const pointer = formatPointer([...sectionOf('schemas', before), text]);
      return this.find({ ...found, kind: 'ref', text: pointer }, file);
    }
    const mayHaveMoved = text.includes('paths') || text.split('/').some((step) => removedNames.has(step));
    const location = mayHaveMoved ? before.lookup(text, file) : undefined;
    return location?.file === before.entry ? this.findAt(location, found, file) : undefined;
  }

  private findAt(location: Location, found: Found, file: string): ReferenceTarget | undefined {
    const { path, node } = location;
    const move = this.moves.of(location);
    if (!move) return undefined;
    const pointer = formatPointer(path);
    if (this.removed.some((component) => formatPointer(component) === pointer)) {
      // A user has added a reference to a schema that the merge generated, so that schema must stay.
      this.copyOf(node, path.at(-1) ?? '', found);
      return undefined;
    }
    const prefix = found.text.slice(0, found.text.indexOf('#'));
    if (move.path) {
      const now = formatPointer(move.path);
      const needsRecord = !move.renamed || found.text !== prefix + pointer;
      return now === pointer ? undefined : { now: prefix + now, needsRecord, isCopy: false };
    }
    // From OpenAPI 3.1 on, keywords beside a schema's `$ref` count, so such a schema is more than its target.
    const saysMore = found.role === 'schemas' && this.before.version >= 3.1 && keys(node).length > 1;
    const onward = saysMore ? undefined : textAt(node, '$ref');
    if (onward?.startsWith('#/') && this.before.locate(node)) {
      const next = this.find({ ...found, text: prefix + onward }, file);
      return { now: next?.now ?? prefix + onward, needsRecord: true, isCopy: next?.isCopy ?? false };
    }
    const name = pascalCase(textAt(node, 'name') ?? `${path[1] ?? ''} ${path.at(-1) ?? ''}`);
    return { now: prefix + this.copyOf(node, name || 'Shared', found), needsRecord: true, isCopy: true };
  }

  private copyOf(node: Node, name: string, { role }: Found): string {
    const pointer =
      this.copies.get(node) ?? formatPointer(this.components.add(role, name, detach(node)).path);
    this.copies.set(node, pointer);
    return pointer;
  }
}

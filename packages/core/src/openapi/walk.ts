import { RECORDS } from '../record/table';
import { asMapping, asSequence, stringOf } from '../source/tree/access';
import { copyOfAlias, mapValues, withEntries, withText, withValue } from '../source/tree/build';
import { isCollection, type Entry, type Node } from '../source/tree/node';
import { fieldOf, guessField, type Field, type Role } from './grammar';
import { needleOf, type Search } from './searches';

/** A reference that a walk has come to. */
export interface Found {
  /** `id` is the `operationId` of a link. The others are a `$ref`, an `operationRef` and a discriminator's target. */
  readonly kind: 'ref' | 'operation' | 'id' | 'mapping';
  readonly text: string;
  readonly node: Node;
  /** The role of the object that holds the reference. */
  readonly role: Role;
  /** The walk reuses this array, so copy it to keep it. */
  readonly path: readonly string[];
}

export interface Visitor {
  /** Returns the new text of a reference, or a scalar to put in its place, or nothing to keep it. */
  reference?: (found: Found) => string | Node | undefined;
  /**
   * Is called before the fields of an object, and for a scalar that stands where an object should. If it returns a
   * node, that takes the object's place and is not walked.
   */
  enter?: (object: Node, role: Role, path: readonly string[]) => Node | undefined;
  /** Is called after the fields of an object, and returns what takes its place. */
  leave?: (object: Node, role: Role, path: readonly string[]) => Node;
  /** Whether to remove a field of an object. It is not asked about names, or about keys in data. */
  drops?: (key: string) => boolean;
  /** Skips each unchanged node whose text rules this out, so that its children are never made. */
  lookingFor?: Search;
  /** Skips the fields that the grammar does not list. By default their contents are guessed from the names. */
  skipsExtensions?: boolean;
}

function referenceKind(role: Role, key: string, path: readonly string[]): Found['kind'] | undefined {
  if (key === '$ref' || (key === 'from' && path.at(-3) === RECORDS.import.key)) return 'ref';
  if (role === 'links' && key === 'operationRef') return 'operation';
  if (role === 'links' && key === 'operationId') return 'id';
  return role === 'discriminator' && key === 'defaultMapping' ? 'mapping' : undefined;
}

/** Returns the new value of an entry, or undefined to remove it. */
type Visit = (value: Node, key: string) => Node | undefined;

/**
 * Walks the OpenAPI objects in a node, and returns the node with the visitor's changes. It does not enter examples
 * and other data, and does not follow references.
 */
export function rewrite(root: Node, visitor: Visitor, rootRole: Role = 'other'): Node {
  const path: string[] = [];
  const needle = visitor.lookingFor && needleOf(visitor.lookingFor);

  /** Links are searched for by the key `links`, which is not a part of their own text. */
  const isRuledOut = (node: Node, role: Role): boolean => role !== 'links' && needle?.mayBeIn(node) === false;

  /** Changes an anchor where it stands, and turns an alias into a copy only if something in it changes. */
  function visitEntries(node: Node, visit: Visit): Node {
    if (node.kind === 'alias') {
      if (!isCollection(node.target) || visitEntries(node.target, visit) === node.target) return node;
      return visitEntries(copyOfAlias(node), visit);
    }
    if (!isCollection(node)) return node;
    const { entries } = node;
    let changed: Entry[] | undefined;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      let value: Node | undefined;
      if (entry.key === '<<') value = visitMerged(entry.value, visit);
      else {
        path.push(node.kind === 'sequence' ? String(index) : entry.key);
        value = visit(entry.value, entry.key);
        path.pop();
      }
      if (value !== entry.value) changed ??= entries.slice(0, index);
      if (value) changed?.push(withValue(entry, value));
    }
    return changed ? withEntries(node, changed) : node;
  }

  const visitMerged = (sources: Node, visit: Visit): Node =>
    sources.kind === 'sequence'
      ? visitEntries(sources, (source) => visitEntries(source, visit))
      : visitEntries(sources, visit);

  function visitReference(node: Node, kind: Found['kind'], role: Role): Node {
    const text = stringOf(node);
    const changed = text === undefined ? undefined : visitor.reference?.({ kind, text, node, role, path });
    return typeof changed === 'string' ? withText(node, changed) : (changed ?? node);
  }

  function visitField(value: Node, key: string, role: Role): Node | undefined {
    if (visitor.drops?.(key)) return undefined;
    const kind = referenceKind(role, key, path);
    if (kind) return visitReference(value, kind, role);
    if (role === 'discriminator' && key === 'mapping')
      return visitEntries(value, (target) => visitReference(target, 'mapping', 'schemas'));
    if (value.kind === 'scalar' && !visitor.enter) return value;

    const isGuessed = value.kind !== 'scalar' && !visitor.skipsExtensions;
    const field = fieldOf(role, key) ?? (isGuessed ? guessField(role, key) : undefined);
    if (!field || field.holds === 'data') return value;
    return field.holds === 'one' ? visitObject(value, field.role) : visitMany(value, field.role);
  }

  function visitMany(node: Node, role: Role): Node {
    if (isRuledOut(node, role)) return node;
    // Bundlers let a whole section be a reference, as in `schemas: { $ref: schemas.yaml }`.
    return visitEntries(node, (member, name) =>
      name === '$ref' && member.kind === 'scalar'
        ? visitReference(member, 'ref', 'other')
        : visitObject(member, role),
    );
  }

  function visitObject(node: Node, role: Role): Node {
    if (isRuledOut(node, role)) return node;
    // A list may stand for one object: the tuple form of `items`, or the operations of the `array` encoding.
    if (asSequence(node)) return visitEntries(node, (item) => visitObject(item, role));
    const replacement = visitor.enter?.(node, role, path);
    if (replacement || !asMapping(node)) return replacement ?? node;
    const visited = visitEntries(node, (value, key) => visitField(value, key, role));
    return visitor.leave?.(visited, role, path) ?? visited;
  }

  return visitObject(root, rootRole);
}

/** The references in a node, in the order of the text. */
export function referencesIn(node: Node, role: Role, visitor: Visitor = {}): Found[] {
  const references: Found[] = [];
  const reference = (found: Found): undefined => void references.push({ ...found, path: [...found.path] });
  rewrite(node, { ...visitor, reference }, role);
  return references;
}

function mapObjectsIn(
  value: Node,
  field: Field | undefined,
  change: (object: Node, role: Role) => Node,
): Node {
  if (!field || field.holds === 'data') return value;
  const changeObject = (node: Node): Node => (asMapping(node) ? change(node, field.role) : node);
  return field.holds === 'many' || asSequence(value) ? mapValues(value, changeObject) : changeObject(value);
}

/** One step of a walk: changes the objects that stand directly in an object, those of its extensions included. */
export const mapChildren = (object: Node, role: Role, change: (child: Node, role: Role) => Node): Node =>
  mapValues(object, (value, key) => mapObjectsIn(value, fieldOf(role, key) ?? guessField(role, key), change));

/** Changes the schemas that stand directly in a schema, except `true` and `false`. */
export const mapSubschemas = (schema: Node, change: (subschema: Node, keyword: string) => Node): Node =>
  mapValues(schema, (value, keyword) =>
    mapObjectsIn(value, fieldOf('schemas', keyword), (child, role) =>
      role === 'schemas' ? change(child, keyword) : child,
    ),
  );

/** Whether the target in a discriminator's `mapping` is a schema's name, and not a reference. */
export const isSchemaName = ({ kind, text }: Pick<Found, 'kind' | 'text'>): boolean =>
  kind === 'mapping' && /^[\w.-]+$/.test(text) && !/\.(?:json|ya?ml)$/i.test(text);

import { RECORDS } from '../record/table';
import { stringOf } from '../source/access';
import { copyOfAlias, withEntries, withText, withValue } from '../source/build';
import type { Needle } from '../source/needle';
import { isCollection, type Entry, type Node } from '../source/node';

/** What an object of a document is, as far as references care. The plural ones are sections of `components`. */
export type Role =
  | 'other'
  | 'schemas'
  | 'parameters'
  | 'responses'
  | 'requestBodies'
  | 'headers'
  | 'examples'
  | 'links'
  | 'callbacks'
  | 'pathItems'
  | 'discriminator';

export interface Found {
  /** `id` is the `operationId` of a link; the others are URI references. */
  readonly kind: 'ref' | 'operation' | 'id' | 'mapping';
  readonly text: string;
  readonly node: Node;
  /** Of the object that holds the reference. */
  readonly role: Role;
  /** Valid during the call only. */
  readonly path: readonly string[];
}

const roles = (table: Partial<Record<Role, string>>): Map<string, Role> =>
  new Map(Object.entries(table).flatMap(([role, keys]) => keys.split(' ').map((key) => [key, role as Role])));

/** Fields that hold objects by name, where `$ref` or `example` is a name like any other. */
const NAMED = roles({
  schemas: 'properties patternProperties definitions $defs dependentSchemas schemas',
  parameters: 'parameters',
  responses: 'responses',
  requestBodies: 'requestBodies',
  headers: 'headers',
  examples: 'examples',
  links: 'links',
  callbacks: 'callbacks',
  pathItems: 'paths x-ms-paths webhooks x-webhooks pathItems',
  other: 'content encoding mediaTypes additionalOperations securitySchemes variables',
});

const SINGLE = roles({
  schemas: 'schema itemSchema',
  requestBodies: 'requestBody',
  discriminator: 'discriminator',
});

const DATA = new Set([
  'example',
  'default',
  'enum',
  'const',
  'x-example',
  'x-examples',
  RECORDS.references.key,
]);

function isData(role: Role, key: string): boolean {
  if (role === 'examples') return key === 'value' || key === 'dataValue';
  if (role === 'links') return key === 'parameters' || key === 'requestBody';
  return DATA.has(key) || (key === 'examples' && (role === 'schemas' || role === 'responses'));
}

function kindOf(role: Role, key: string): Found['kind'] | undefined {
  if (key === '$ref') return 'ref';
  if (role === 'links')
    return key === 'operationRef' ? 'operation' : key === 'operationId' ? 'id' : undefined;
  return role === 'discriminator' && key === 'defaultMapping' ? 'mapping' : undefined;
}

interface Visitor {
  /** Gives the new text of a reference, or a scalar to put in its place, or nothing to keep it. */
  reference?: (found: Found) => string | Node | undefined;
  /** Whether to remove a field. Names and data are not asked about. */
  drops?: (key: string) => boolean;
  /** Text without which an unchanged node is of no interest, and is not walked. */
  needle?: Needle | undefined;
}

/** Walks the OpenAPI objects under a node, past examples and other data, and gives the node with the changes. */
export function rewrite(root: Node, visitor: Visitor, rootRole: Role = 'other'): Node {
  const path: string[] = [];
  const { needle } = visitor;

  function each(node: Node, visit: (value: Node, key: string) => Node | undefined): Node {
    if (node.kind === 'alias') {
      if (!isCollection(node.target) || each(node.target, visit) === node.target) return node;
      return each(copyOfAlias(node), visit);
    }
    if (!isCollection(node)) return node;
    const { entries } = node;
    let changed: Entry[] | undefined;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      let value: Node | undefined;
      if (entry.key === '<<') value = merged(entry.value, visit);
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

  const merged = (sources: Node, visit: (value: Node, key: string) => Node | undefined): Node =>
    sources.kind === 'sequence' ? each(sources, (source) => each(source, visit)) : each(sources, visit);

  function reference(node: Node, kind: Found['kind'], role: Role): Node {
    const text = stringOf(node);
    const changed = text === undefined ? undefined : visitor.reference?.({ kind, text, node, role, path });
    return typeof changed === 'string' ? withText(node, changed) : (changed ?? node);
  }

  function object(node: Node, role: Role): Node {
    if (node.kind === 'scalar' || (role !== 'links' && needle?.mayBeIn(node) === false)) return node;
    return each(node, (value, key) => {
      if (key === '') return object(value, role);
      if (visitor.drops?.(key)) return undefined;
      const kind = key === 'from' && path.at(-3) === RECORDS.import.key ? 'ref' : kindOf(role, key);
      if (kind) return reference(value, kind, role);
      if (role === 'discriminator' && key === 'mapping')
        return each(value, (target) => reference(target, 'mapping', 'schemas'));
      if (value.kind === 'scalar' || isData(role, key)) return value;
      const named = NAMED.get(key);
      if (named)
        return named !== 'links' && needle?.mayBeIn(value) === false
          ? value
          : each(value, (member, name) =>
              name === '$ref' && member.kind === 'scalar'
                ? reference(member, 'ref', 'other')
                : object(member, named),
            );
      return object(
        value,
        SINGLE.get(key) ?? (role === 'schemas' ? role : role === 'callbacks' ? 'pathItems' : 'other'),
      );
    });
  }

  return object(root, rootRole);
}

/** A `mapping` value may be a schema's name instead of a reference. */
export const isSchemaName = ({ kind, text }: Pick<Found, 'kind' | 'text'>): boolean =>
  kind === 'mapping' && /^[\w.-]+$/.test(text) && !/\.(?:json|ya?ml)$/i.test(text);

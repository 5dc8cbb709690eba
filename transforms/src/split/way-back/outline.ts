import { isRecordKey, RECORDS, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { elide, fill, hole, isBrief, isSame, type Slot } from '../../way-back/holes';

/**
 * The outline of an operation that was split. Its holes are filled from the overloads:
 *
 *     (same)                         the value in this place, from the first overload that has one
 *     query.limit                    among `parameters`, that parameter
 *     (in renameClip at allOf/1)     inside a schema, that overload's schema, or that part of it
 */

/** The overloads, by the names that the record has for them. */
export type Overloads = ReadonlyMap<string, Node>;

interface Source {
  readonly specification: Specification;
  /** Collects the parts of the overloads that holes of the third kind stand for. */
  readonly borrowed: Node[];
}

/** A hole can point this many steps into a schema, as in `allOf/1/allOf/0`. */
const DEEPEST_MEMBER = 4;

const MEMBER = /^\(in (.*?)(?: at (\S+))?\)$/s;

/** The user's own text may look like a hole. It is escaped with one more `(`. */
const LIKE_A_HOLE = /^\(+(?:same\)$|in .*\)$)/s;

const mapEach = (overloads: Overloads, step: (node: Node) => Node | undefined): Overloads =>
  new Map(
    [...overloads].flatMap(([name, node]) => {
      const inner = step(node);
      return inner ? [[name, inner] as const] : [];
    }),
  );

const knownMembers = new WeakMap<Overloads, Map<Node, string>>();

/** Returns the hole for each node near the top of some schemas. */
function memberHoles(schemas: Overloads): Map<Node, string> {
  const known = knownMembers.get(schemas);
  if (known) return known;
  const holes = new Map<Node, string>();
  const add = (name: string, node: Node, path: readonly string[]): void => {
    if (!tree.isCollection(node)) return;
    if (!holes.has(node)) holes.set(node, `(in ${name}${path.length > 0 ? ` at ${path.join('/')}` : ''})`);
    if (path.length < DEEPEST_MEMBER)
      node.entries.forEach(({ key, value }, index) => add(name, value, [...path, key || String(index)]));
  };
  for (const [name, schema] of schemas) add(name, schema, []);
  knownMembers.set(schemas, holes);
  return holes;
}

/** Some linters crash on a `schema` that is a string, if it has an example beside it. */
const wrap = (node: Node): Node => tree.short(tree.mapping({ [RECORDS.listed.key]: node }));
const unwrap = (node: Node): Node => tree.get(node, RECORDS.listed.key) ?? node;

const LITERAL: Slot = { holesFor: () => [], isHole: () => false, meaningOf: () => undefined };

/** `here` has each overload's value in this place. Inside a schema, `schemas` has each overload's whole schema. */
function slotFor(here: Overloads, schemas: Overloads | undefined, source: Source, isWrapped = false): Slot {
  const textOf = (node: Node): string => tree.stringOf(unwrap(node)) ?? '';
  return {
    holesFor(node) {
      const member = schemas && memberHoles(schemas).get(node);
      const escaped = LIKE_A_HOLE.test(textOf(node)) ? [tree.withText(node, `(${textOf(node)}`)] : [];
      // In a schema, `type: object` reads better than a hole.
      const holes = schemas && isBrief(node) ? [] : [hole(), ...(member ? [hole(member)] : [])];
      return [...(isWrapped ? holes.map(wrap) : holes), ...escaped];
    },
    isHole: (node) => LIKE_A_HOLE.test(textOf(node)),
    meaningOf(node) {
      if (isSame(unwrap(node))) return [...here.values()][0];
      const [, name, path] = MEMBER.exec(textOf(node)) ?? [];
      if (name === undefined) return tree.withText(node, textOf(node).slice(1));
      const member = tree.dig(schemas?.get(name), path?.split('/') ?? []);
      if (member) source.borrowed.push(member);
      return member;
    },
    // Other tools follow every `$ref` and check every discriminator, even in an extension, so those stay whole.
    inside: (node) =>
      tree.isCollection(node) && !tree.has(node, '$ref') && !tree.has(node, 'discriminator')
        ? (key, index) => {
            if (key === RECORDS.split.key) return LITERAL;
            const inner = mapEach(here, (each) =>
              tree.child(each, node.kind === 'sequence' ? String(index) : key),
            );
            if (isRecordKey(key)) return { ...slotFor(inner, undefined, source), inside: () => undefined };
            const isSchema = !schemas && key === 'schema';
            const hasExample = isSchema && (tree.has(node, 'example') || tree.has(node, 'examples'));
            return slotFor(inner, isSchema ? inner : schemas, source, hasExample);
          }
        : undefined,
  };
}

/** A parameter is found by its id, since an overload may have lost the one before it. */
function parameterSlot(overloads: Overloads, source: Source): Slot {
  const { specification } = source;
  const withId = (id: string | undefined): Overloads =>
    mapEach(
      overloads,
      (operation) => openapi.parametersOf(operation, specification).find((each) => each.id === id)?.node,
    );
  const idOf = (node: Node): string => openapi.parameterOf(node, specification).id;
  return {
    holesFor: (node) => [hole(idOf(node))],
    isHole: (node) => tree.stringOf(node) !== undefined,
    meaningOf: (node) => [...withId(tree.stringOf(node)).values()][0],
    inside(node) {
      const slotAt = slotFor(withId(idOf(node)), undefined, source).inside?.(node);
      return slotAt && ((key, index) => (key === 'name' || key === 'in' ? LITERAL : slotAt(key, index)));
    },
  };
}

function operationSlot(overloads: Overloads, source: Source): Slot {
  const plain = slotFor(overloads, undefined, source);
  return {
    ...LITERAL,
    inside(node) {
      const slotAt = plain.inside?.(node);
      const parameters = (slot: Slot): Slot => ({
        ...slot,
        inside: (list) => (list.kind === 'sequence' ? () => parameterSlot(overloads, source) : undefined),
      });
      return (
        slotAt &&
        ((key, index) => (key === 'parameters' ? parameters(slotAt(key, index)) : slotAt(key, index)))
      );
    },
  };
}

export const outlineOf = (operation: Node, overloads: Overloads, specification: Specification): Node =>
  elide(operation, operationSlot(overloads, { specification, borrowed: [] }), specification);

/** Returns the operation, and the members of its unions that came from the overloads' schemas. */
export function filled(
  outline: Node,
  overloads: Overloads,
  specification: Specification,
): { operation: Node; borrowed: Node[] } {
  const source: Source = { specification, borrowed: [] };
  return { operation: fill(outline, operationSlot(overloads, source)) ?? outline, borrowed: source.borrowed };
}

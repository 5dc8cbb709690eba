import { reachedFrom, type Node, type Role, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../infer/narrow';
import { schemaNameOf } from './implicit-tags';
import { mapOperationsIn } from './nested-operations';
import { mapComponents } from './sections';

/**
 * Without `xml.name`, the name of a schema is that of its XML element. So when such a schema is renamed, the name of
 * the element is made explicit.
 */

/** Maps the name of a schema in the joined document to that in its input. */
type Renamed = ReadonlyMap<string, string>;

const isXml = (mediaType: string): boolean => /[/+]xml\s*(?:;|$)/i.test(mediaType);

/** Swagger 2.0 keeps media types away from schemas, so there every body counts if any operation takes XML. */
function listsXml({ root }: Specification): boolean {
  let isListed = false;
  const look = (holder: Node): Node => {
    isListed ||= ['consumes', 'produces'].some((key) => tree.textsOf(tree.get(holder, key)).some(isXml));
    return holder;
  };
  for (const { value } of tree.fields(tree.get(look(root), 'paths')))
    mapOperationsIn(value, 'pathItems', look);
  return isListed;
}

/** Changes each schema that is the root of an XML body, or an item of a list there. */
function mapRoots(specification: Specification, change: (schema: Node) => Node): Node {
  const { root, isSwagger } = specification;
  if (isSwagger && !listsXml(specification)) return root;
  const isBody = (role: Role, key = ''): boolean =>
    isSwagger ? role === 'parameters' || role === 'responses' : role === 'mediaTypes' && isXml(key);
  const visit = (schema: Node): Node => mapField(change(schema), 'items', visit);
  return openapi.rewrite(
    root,
    {
      enter: (object, role) => (role === 'schemas' ? object : undefined),
      leave: (object, role, path) => (isBody(role, path.at(-1)) ? mapField(object, 'schema', visit) : object),
      skipsExtensions: true,
    },
    'document',
  );
}

const schemaNamed = (name: string, specification: Specification): Node | undefined =>
  tree.dig(specification.root, [...openapi.schemasPath(specification), name]);

/** Sorts the schemas of XML bodies by where their elements stand. One that is only a part of another is in neither. */
function elementsOf(specification: Specification): { roots: Set<string>; nested: Set<string> } {
  const [roots, nested] = [new Set<string>(), new Set<string>()];
  const referredToBy = (schema: Node | undefined): string[] =>
    (schema ? openapi.referencesIn(schema, 'schemas') : []).flatMap(({ kind, node, path }) => {
      const name = kind === 'ref' ? schemaNameOf(tree.mapping({ $ref: node }), specification) : undefined;
      if (name !== undefined && path.includes('properties')) nested.add(name);
      return name ?? [];
    });
  const addRoots = (schema: Node | undefined): void => {
    const name = schema && schemaNameOf(schema, specification);
    const target = name === undefined || roots.has(name) ? undefined : schemaNamed(name, specification);
    if (name !== undefined) roots.add(name);
    if (!schema) return;
    for (const inner of [target, tree.get(schema, 'items'), ...openapi.branchesOf(schema)])
      if (inner) addRoots(inner);
  };
  const starts: string[] = [];
  mapRoots(specification, (schema) => {
    addRoots(schema);
    starts.push(...referredToBy(schema));
    return schema;
  });
  const subtypes = roots.size > 0 ? openapi.discriminatedSubtypes(specification) : undefined;
  for (const parent of roots) for (const name of subtypes?.get(parent) ?? []) roots.add(name);
  reachedFrom([...starts, ...roots], (name) => referredToBy(schemaNamed(name, specification)));
  return { roots, nested };
}

const xmlNameOf = (schema: Node | undefined): string | undefined =>
  tree.textAt(tree.get(schema, 'xml'), 'name');

const withXmlName = (schema: Node, name: string): Node =>
  tree.updateAt(schema, ['xml'], (xml) =>
    xml ? tree.set(xml, 'name', name) : tree.short(tree.mapping({ name })),
  );

/** Names the elements of the renamed schemas. `named` lists the schemas for which it did so. */
export function withXmlNames(renamed: Renamed, joined: Specification): { root: Node; named: string[] } {
  if (renamed.size === 0) return { root: joined.root, named: [] };
  const { roots, nested } = elementsOf(joined);
  // From 3.2 on a component names its element wherever it stands. Before, a property names its own.
  const namesNested = joined.version >= 3.2;
  const named = [...renamed.keys()].filter((name) => {
    const schema = tree.asMapping(schemaNamed(name, joined));
    const isElement = roots.has(name) || (namesNested && nested.has(name));
    return isElement && schema && !tree.has(schema, '$ref') && xmlNameOf(schema) === undefined;
  });
  if (named.length === 0) return { root: joined.root, named };
  // There, an `xml.name` in the component would rename those properties, so it goes where the root refers to it.
  const isNamedAtRoot = (name: string): boolean => !namesNested && nested.has(name);
  const wrapped = mapRoots(joined, (schema) => {
    const name = schemaNameOf(schema, joined) ?? '';
    if (!named.includes(name) || !isNamedAtRoot(name) || xmlNameOf(schema) !== undefined) return schema;
    return withXmlName(tree.mapping({ allOf: [tree.detach(schema)] }), renamed.get(name) ?? name);
  });
  const root = mapComponents(joined.with(wrapped), (entry, { role }) =>
    role === 'schemas' && named.includes(entry.key) && !isNamedAtRoot(entry.key)
      ? tree.withValue(entry, withXmlName(entry.value, renamed.get(entry.key) ?? entry.key))
      : entry,
  );
  return { root, named };
}

/** Takes back what `withXmlNames` did for these schemas, which are about to get their own names again. */
export function withoutXmlNames(renamed: Renamed, picked: Specification): Node {
  if (renamed.size === 0) return picked.root;
  const isImplied = (schema: Node, name = ''): boolean =>
    renamed.has(name) && xmlNameOf(schema) === renamed.get(name);
  const unwrapped = mapRoots(picked, (schema) => {
    const [only, other] = tree.items(tree.get(schema, 'allOf'));
    const isWrapper = only && !other && tree.keys(schema).length === 2;
    return isWrapper && isImplied(schema, schemaNameOf(only, picked)) ? only : schema;
  });
  const withoutName = (xml: Node): Node | undefined =>
    tree.keys(xml).length > 1 ? tree.omit(xml, 'name') : undefined;
  return mapComponents(picked.with(unwrapped), (entry, { role }) =>
    role === 'schemas' && isImplied(entry.value, entry.key)
      ? tree.withValue(entry, mapField(entry.value, 'xml', withoutName))
      : entry,
  );
}

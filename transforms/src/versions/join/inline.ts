import type { Location, Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { holdsSections, isWebhooks, sectionsOf } from '../sections';
import { withExampleFilesFollowed } from './example-files';

/** Maps a location in another file to the path in the root file at which its content now is. */
export type Homes = ReadonlyMap<string, readonly string[]>;

/** An input with the content of its other files inlined. */
export interface Bundle {
  readonly specification: Specification;
  readonly homes: Homes;
}

export const locationKey = (file: string, path: readonly string[]): string =>
  file + openapi.formatPointer(path);

/** Returns the path in the root file of a location in another file, if it or an ancestor was inlined. */
export function homeOf({ file, path }: Omit<Location, 'node'>, homes: Homes): string[] | undefined {
  for (let length = path.length; length >= 0; length--) {
    const home = homes.get(locationKey(file, path.slice(0, length)));
    if (home) return [...home, ...path.slice(length)];
  }
  return undefined;
}

/** Copies the node at a location, with its references adjusted for the root file. */
export function contentAt(location: Location, role: Role, specification: Specification): Node {
  const node = withExampleFilesFollowed(location.node, role, location.file, specification.entry);
  return tree.detach(specification.imported({ ...location, node }, role));
}

/**
 * Inlines each `$ref` that stands for a structural part of the document: a top-level field, a section, a path item, an
 * operation, or a component in another file.
 */
export function inlineStructure(written: Specification): Bundle {
  const homes = new Map<string, readonly string[]>();

  /** Inlines one `$ref`. One within the root file is inlined only with `alsoLocal`, which is used for operations. */
  function inlined(node: Node, path: readonly string[], role: Role, alsoLocal = false): Node {
    const reference = tree.stringOf(tree.get(node, '$ref'));
    const location = reference === undefined ? undefined : written.lookup(reference);
    if (!location || (location.file === written.entry && !alsoLocal)) return node;
    const place = locationKey(location.file, location.path);
    // A second name for the same component stays a reference, and so does a `$ref` with sibling fields.
    if (!alsoLocal && (homes.has(place) || tree.keys(node).length > 1)) return node;
    if (!homes.has(place)) homes.set(place, path);
    // This throws if the chain of references is circular.
    written.locate(node);
    const content = inlined(contentAt(location, role, written), path, role, alsoLocal);
    const siblings = tree.fields(node).filter(({ key }) => key !== '$ref');
    return siblings.reduce((result, entry) => tree.put(result, entry), content);
  }

  const pathItem = (node: Node, path: readonly string[]): Node =>
    openapi.mapOperations(inlined(node, path, 'pathItems', true), (operation, method) =>
      inlined(operation, [...path, method], 'operation', true),
    );

  const structure = tree.mapValues(written.root, (value, key) => {
    const field = inlined(value, [key], 'other');
    if (key === 'paths' || key === 'x-ms-paths')
      return tree.mapValues(field, (item, name) =>
        name.startsWith('/') ? pathItem(item, [key, name]) : item,
      );
    const holdsSeveral = key === 'components' && holdsSections(key, written);
    return holdsSeveral
      ? tree.mapValues(field, (section, name) => inlined(section, [key, name], 'other'))
      : field;
  });
  const root = sectionsOf(written.with(structure)).reduce(
    (result, section) =>
      tree.updateAt(result, section.path, (members) =>
        tree.mapValues(members as Node, (member, name) =>
          isWebhooks(section)
            ? pathItem(member, [...section.path, name])
            : inlined(member, [...section.path, name], section.role),
        ),
      ),
    structure,
  );
  return { specification: written.with(root), homes };
}

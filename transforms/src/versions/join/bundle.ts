import { posix } from 'node:path';
import type { Location, Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { addressOf } from '../sections';
import { withExampleFilesFollowed } from './example-files';
import { contentAt, homeOf, inlineStructure, locationKey, type Bundle } from './inline';

/** Names a new component: `Pet` for `pet.yaml` or `#/Pet`, and `ListPets200` for a response in `paths`. */
function nameFor({ file, path, node }: Location, specification: Specification): string {
  const isInPaths = path[0]?.endsWith('paths') === true;
  const plain = isInPaths ? tree.textAt(node, 'name') : path.at(-1);
  if (plain !== undefined && /^[A-Za-z][\w.-]*$/.test(plain) && plain !== 'schema') return plain;
  const id = tree.textAt(tree.dig(specification.rootOf(file), path.slice(0, 3)), 'operationId');
  const owner = isInPaths ? (id ?? path.slice(1, 3).join(' ')) : posix.parse(file).name;
  const steps = path
    .slice(isInPaths ? 3 : 0)
    .filter((step) => !/^(?:responses|content|properties|schema)$|\//.test(step));
  return [owner, ...steps].map(openapi.pascalCase).join('') || 'Shared';
}

/** Formats a reference to another file, relative to the joined document. */
function seenFrom(output: string, { file, path }: Location): string {
  const way = posix.relative(posix.dirname(output), file).replace(/[%#? ]/g, encodeURIComponent);
  return (way.startsWith('../') ? way : `./${way}`) + (path.length > 0 ? openapi.formatPointer(path) : '');
}

function noteRenamed(
  wanted: string,
  given: string | undefined,
  at: Node,
  specification: Specification,
): void {
  if (given === wanted) return;
  specification.report('info', at, {
    code: 'copy-renamed',
    cause: `${tree.textOf(at) ?? ''} is copied in as ${given ?? ''}, since ${wanted} is taken`,
  });
}

/** False for the usual input, which is one file whose references all lead to its components. */
const mayNeedBundling = ({ files }: Specification): boolean =>
  files.names.length > 1 || openapi.mayHold(files.root.root, 'referencesBeyondComponents');

function withCopies(written: Specification, output: string): Bundle {
  const { specification, homes } = inlineStructure(written);
  const components = new openapi.Components(specification);
  const copies = new Map<string, readonly string[]>();
  const pending: { path: string[]; node: Node; role: Role }[] = [];

  function copyOf(location: Location, { role, node: at }: openapi.Found): string {
    const place = locationKey(location.file, location.path);
    if (!copies.has(place)) {
      const wanted = nameFor(location, specification);
      const node = contentAt(location, role, specification);
      const { path } = components.add(role, wanted, node);
      if (role === 'schemas') noteRenamed(wanted, path.at(-1), at, specification);
      copies.set(place, path);
      pending.push({ path, node, role });
    }
    return openapi.formatPointer(copies.get(place) ?? []);
  }

  function follow(found: openapi.Found): string | undefined {
    if (found.kind === 'id' || openapi.isSchemaName(found)) return undefined;
    if (specification.identifiersIn()?.scoped(found.node) !== undefined) return undefined;
    if (found.text.startsWith('#/') && (found.kind === 'operation' || addressOf(found, specification)))
      return undefined;
    const location = specification.lookup(found.text);
    if (!location)
      return void (found.role !== 'other' && specification.locate(tree.mapping({ $ref: found.node })));
    const home = location.file === specification.entry ? location.path : homeOf(location, homes);
    const text = home && openapi.formatPointer(home);
    if (text !== undefined && (found.kind === 'operation' || addressOf({ ...found, text }, specification)))
      return text;
    const isComponent = found.kind !== 'operation' && (found.role !== 'other' || text !== undefined);
    return isComponent ? copyOf(location, found) : seenFrom(output, location);
  }

  const root = openapi.rewrite(specification.root, { reference: follow });
  const followed = new Map<string, Node>();
  // `pending` can grow during this loop, since the references of one copy may need further copies.
  for (const { path, node, role } of pending)
    followed.set(path.join('/'), openapi.rewrite(node, { reference: follow }, role));
  const result = specification.with(components.applyTo(root));
  const withFollowed = (node: Node, path: readonly string[]): Node =>
    tree.updateAt(node, path, (section) =>
      tree.mapValues(section as Node, (value, name) => followed.get([...path, name].join('/')) ?? value),
    );
  const sections = new Map(pending.map(({ path }) => [path.slice(0, -1).join('/'), path.slice(0, -1)]));
  return {
    specification: result.with([...sections.values()].reduce(withFollowed, result.root)),
    homes: new Map([...copies, ...homes]),
  };
}

/**
 * Bundles an input, so that its references point at its own components. Two versions of an external file can then be
 * told apart, and no pointer depends on a key that the join changes. A reference in an extension, such as to a file of
 * examples, still points at its file, relative to `output`.
 */
export function bundled(written: Specification, output: string): Bundle {
  const { specification, homes } = mayNeedBundling(written)
    ? withCopies(written, output)
    : { specification: written, homes: new Map() };
  return {
    specification: specification.with(
      withExampleFilesFollowed(specification.root, 'document', written.entry, output),
    ),
    homes,
  };
}

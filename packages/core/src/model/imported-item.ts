import { ADDITIONAL, holdsOperations, mapListed, mapOperations } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { asMapping, fields, get, has, textAt } from '../source/access';
import {
  editable,
  entryOf,
  mapping,
  mappingOf,
  mapValues,
  omit,
  put,
  withEntries,
  withKey,
} from '../source/build';
import { hashOf } from '../source/compare';
import type { Node } from '../source/node';
import { isRecordKey } from './record';

/**
 * A path item that is a `$ref` cannot be merged where it lies. It is read as a thin copy, whose parameters,
 * bodies and responses refer to the original, so its file stays the one place to edit them. The copy notes
 * where it came from, and turns back into the `$ref` as soon as it is whole again.
 */
const IMPORT = 'x-overload-import';

const renameKey = (node: Node, from: string, to: string): Node => {
  const holder = editable(node);
  return withEntries(
    holder,
    holder.entries.map((entry) => (entry.key === from ? withKey(entry, to) : entry)),
  );
};

/** Records on the path item do not count as content: they may stand beside a `$ref`. */
const checksumOf = (node: Node): string => `c${(hashOf(omit(node, isRecordKey)) >>> 0).toString(16)}`;

export function importItem(node: Node, specification: Specification): Node {
  const reference = textAt(node, '$ref');
  const location =
    reference !== undefined && specification.lookup(reference) ? specification.locate(node) : undefined;
  if (!location || !asMapping(location.node)) return node;

  const refer = (value: Node, path: readonly string[]): Node =>
    has(value, '$ref') || !asMapping(value)
      ? value
      : mapping({ $ref: specification.referenceTo(location.file, [...location.path, ...path]) });
  const thin = (holder: Node, path: readonly string[]): Node =>
    // A record's holes are filled from the text of the operation, which must therefore be all there.
    fields(holder).some(({ key }) => isRecordKey(key))
      ? holder
      : mapValues(holder, (value, key) => {
          if (key === 'requestBody') return refer(value, [...path, key]);
          if (key !== 'parameters' && key !== 'responses') return value;
          return mapValues(value, (member, name, index) =>
            name.startsWith('x-') ? member : refer(member, [...path, key, name || String(index)]),
          );
        });
  const whole = specification.imported(location, 'pathItems');
  const content = mapOperations(thin(whole, []), (value, method) =>
    mapListed(value, (operation, path) =>
      thin(operation, [...(has(whole, method) ? [] : [ADDITIONAL]), method, ...path]),
    ),
  );

  const siblings = fields(node).filter(({ key }) => key !== '$ref');
  const merged = siblings.reduce((result, entry) => put(result, entry), mappingOf(fields(content)));
  const written = omit(renameKey(node, '$ref', 'from'), isRecordKey);
  const hasOwnOperations = siblings.some(holdsOperations);
  return hasOwnOperations
    ? merged
    : put(merged, entryOf(IMPORT, { pathItem: written, checksum: checksumOf(merged) }));
}

export function exportItem(node: Node, specification: Specification): Node {
  const note = get(node, IMPORT);
  const written = get(note, 'pathItem');
  if (!written) return node;
  const reference = renameKey(written, 'from', '$ref');
  const checksum = checksumOf(node);
  if (checksum !== textAt(note, 'checksum') && checksum !== checksumOf(importItem(reference, specification)))
    return node;
  return fields(node)
    .filter(({ key }) => isRecordKey(key) && key !== IMPORT)
    .reduce((result, entry) => put(result, entry), reference);
}

export const isImportKey = (key: string): boolean => key === IMPORT;

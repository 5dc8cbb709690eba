import { ADDITIONAL, holdsOperations, mapOperations, operationsOf } from '../openapi/operation';
import { mapListed } from '../openapi/operation-lists';
import type { Location, Specification } from '../openapi/specification';
import { storedChecksumOf } from '../record/checksum';
import { RECORDS, isRecordKey } from '../record/table';
import { asMapping, fields, get, has, textAt } from '../source/tree/access';
import { entryOf, mapping, mappingOf, mapValues, omit, put, renameKey } from '../source/tree/build';
import { mayMention } from '../source/tree/needle';
import { isCollection, isPristine, type Node } from '../source/tree/node';
import { repeatedEntries } from '../source/tree/repeated-keys';

/**
 * A path item or operation that is a `$ref` cannot be merged in place. It is read as a thin copy, whose parameters,
 * bodies and responses are `$ref`s into the original, so that its file stays the one place to edit them. The copy
 * records its source, and turns back into the `$ref` when it equals the original again.
 */
const IMPORT = RECORDS.import.key;

/** The checksum ignores records, because they may stand beside a `$ref`. */
const checksumOf = (node: Node): string => storedChecksumOf(omit(node, isRecordKey));

function thinCopy(location: Location, specification: Specification): Node {
  const refer = (value: Node, path: readonly string[]): Node =>
    has(value, '$ref') || !asMapping(value)
      ? value
      : mapping({ $ref: specification.files.referenceTo(location.file, [...location.path, ...path]) });
  const thin = (holder: Node, path: readonly string[]): Node =>
    // An operation with a record is copied in full, since the record's holes are filled from its text.
    fields(holder).some(({ key }) => isRecordKey(key))
      ? holder
      : mapValues(holder, (value, key) => {
          if (key === 'requestBody') return refer(value, [...path, key]);
          if ((key !== 'parameters' && key !== 'responses') || has(value, '$ref')) return value;
          return mapValues(value, (member, name, index) =>
            name.startsWith('x-') ? member : refer(member, [...path, key, name || String(index)]),
          );
        });
  // Where the author had the keys is of no use in a copy.
  const whole = omit(specification.imported(location, 'pathItems'), RECORDS.files.key);
  // A pointer cannot address the first of two methods with the same name, so the path item is copied in full.
  if (repeatedEntries(operationsOf(whole)).length > 0) return whole;
  return mapOperations(thin(whole, []), (value, method) =>
    mapListed(value, specification, (operation, path) =>
      thin(operation, [...(has(whole, method) ? [] : [ADDITIONAL]), method, ...path]),
    ),
  );
}

function imported(node: Node, specification: Specification): Node {
  const reference = textAt(node, '$ref');
  const location =
    reference !== undefined && specification.lookup(reference) ? specification.locate(node) : undefined;
  if (!location || !asMapping(location.node)) return node;
  const siblings = fields(node).filter(({ key }) => key !== '$ref');
  const copy = siblings.reduce(
    (result, entry) => put(result, entry),
    mappingOf(fields(thinCopy(location, specification))),
  );
  // With operations beside the `$ref`, or a repeated method, the copy can never turn back, so it needs no record.
  if (siblings.some(holdsOperations) || repeatedEntries(operationsOf(copy)).length > 0) return copy;
  return put(
    copy,
    entryOf(IMPORT, {
      written: omit(renameKey(node, '$ref', 'from'), isRecordKey),
      checksum: checksumOf(copy),
    }),
  );
}

function exported(node: Node, specification: Specification): Node {
  const note = get(node, IMPORT);
  const written = get(note, 'written');
  if (!written) return node;
  const reference = renameKey(written, 'from', '$ref');
  const checksum = checksumOf(node);
  if (checksum !== textAt(note, 'checksum') && checksum !== checksumOf(imported(reference, specification)))
    return node;
  return fields(node)
    .filter(({ key }) => isRecordKey(key) && key !== IMPORT)
    .reduce((result, entry) => put(result, entry), reference);
}

/** Finds an `x-overload-import` under a node, even inside another record, whose original has changed since. */
export function outdatedImportIn(node: Node, specification: Specification): Node | undefined {
  if (!mayMention(node, IMPORT) || !isCollection(node)) return undefined;
  const note = get(node, IMPORT);
  const written = get(note, 'written');
  const reference = written && renameKey(written, 'from', '$ref');
  const original = reference && imported(reference, specification);
  if (original && original !== reference && checksumOf(original) !== textAt(note, 'checksum')) return note;
  const inner = node.entries.filter(({ key }) => !/^(?:parameters|requestBody|responses)$/.test(key));
  return inner.map(({ value }) => outdatedImportIn(value, specification)).find(Boolean);
}

const JSON_REFERENCE = /\[|\{\s*"\$ref"/y;

/** Checks the JSON text of an operation for a `$ref`, to avoid building the nodes of every operation. */
function mayHoldReference(method: Node): boolean {
  if (!isPristine(method) || method.origin.source.format !== 'json') return true;
  JSON_REFERENCE.lastIndex = method.origin.start;
  return JSON_REFERENCE.test(method.origin.source.text);
}

export const importItem = (node: Node, specification: Specification): Node =>
  mapOperations(imported(node, specification), (method) =>
    mayHoldReference(method)
      ? mapListed(method, specification, (operation) => imported(operation, specification))
      : method,
  );

export function exportItem(node: Node, specification: Specification): Node {
  const operations = (method: Node): Node =>
    mayMention(method, IMPORT)
      ? mapListed(method, specification, (operation) => exported(operation, specification))
      : method;
  return exported(mapOperations(node, operations), specification);
}

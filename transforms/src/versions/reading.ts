import {
  isRecordKey,
  readOverloads,
  RECORDS,
  type Encoding,
  type Node,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { encodingsWith } from '../registry';
import { DEFAULT } from './identify/order';

/** Reads a document for `pick` and `join`. They do not split a hand-written union or a list of media types. */

/** A key that ends in invisible characters cannot take a label, so it is read even though it is not announced. */
const hasInvisibleEnd = ({ items }: model.Family): boolean =>
  items.some(({ entry }) => openapi.isInvisible(openapi.splitKey(entry.key).suffix));

/** Reads the chosen families into the common form. Only announced encodings are read; none is inferred. */
export function readAnnounced(
  specification: Specification,
  own: readonly Encoding[],
  isChosen: (family: model.Family) => boolean = () => true,
): ReturnType<typeof readOverloads> {
  const announced = encodingsWith(own).map((encoding): Encoding => ({
    ...encoding,
    announces: (family, state) =>
      isChosen(family) &&
      (encoding.announces?.(family, state) === true ||
        (encoding.name === 'templates' && hasInvisibleEnd(family))),
    suggests: () => false,
  }));
  return readOverloads(specification, announced);
}

const listOf = (method: Node): Node | undefined => tree.asSequence(tree.get(method, 'versions'));

export const hasVersionsList = ({ items }: model.Family): boolean =>
  items.some(({ entry }) => openapi.operationsOf(entry.value).some(({ value }) => listOf(value)));

function withOwnVersion(entry: Node): Node {
  const version = tree.textAt(entry, 'version') ?? DEFAULT;
  // An entry with a record was converted from a key, and that key is more precise than its `version`.
  const isWritten = version !== DEFAULT && !tree.keys(entry).some(isRecordKey);
  return isWritten ? tree.set(entry, RECORDS.versions.key, [version]) : entry;
}

/** Records the version of each entry of a `versions` list, since the label that reading gives it may differ. */
export function withListedVersions(specification: Specification): Specification {
  const note = (method: Node): Node => {
    const list = listOf(method);
    return list ? tree.set(method, 'versions', tree.mapValues(list, withOwnVersion)) : method;
  };
  const replacements = model
    .familiesOf(specification)
    .filter(hasVersionsList)
    .map(({ items }) => ({
      before: items,
      after: items.map((item) => model.withNode(item, openapi.mapOperations(item.entry.value, note))),
    }));
  return replacements.length > 0
    ? specification.with(model.replaceItems(specification, replacements))
    : specification;
}

import {
  isRecordKey,
  model,
  openapi,
  readOverloads,
  RECORDS,
  tree,
  type Encoding,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { encodingsWith } from '../registry';
import { DEFAULT } from './versions/order';

/** Reading a document for `pick` and `join`, which leave a hand-written union or list of media types as it is. */

/** Such a key has no room for a label, so it is read although it does not announce itself. */
const hasInvisibleEnd = ({ items }: model.Family): boolean =>
  items.some(({ entry }) => openapi.isInvisible(openapi.splitKey(entry.key).suffix));

/** Gives every overload of the chosen families a key of its own. Nothing is inferred. */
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
  // An entry with a record was made from a key, which says more than its `version` does.
  const isWritten = version !== DEFAULT && !tree.keys(entry).some(isRecordKey);
  return isWritten ? tree.set(entry, RECORDS.versions.key, [version]) : entry;
}

/** Notes on each entry of a `versions` list which version it is. The label that it gets when read may differ. */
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

import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { labelFor } from '../../path-items/labels';
import { isLabelOf, labelOf } from '../labels';
import type { Edition } from './compare';
import type { Input } from './inputs';
import { ownFieldsOf, type OperationPart } from './parts';

type Operation = Edition<OperationPart>;

/** Maps each path shape to its path items in the newest input that has the shape. */
function newestItems(inputs: readonly Input[]): Map<string, readonly model.PathItem[]> {
  const families = inputs.flatMap(({ specification }) => model.familiesOf(specification));
  return new Map(families.map(({ shape, items }) => [shape, items]));
}

const shareNoVersion = (a: Operation, b: Operation): boolean =>
  a.parts.every(({ input }) => b.parts.every((other) => other.input !== input));

/** Chooses each operation's key in the joined document. It gets a label if it would collide with another version's. */
export function chooseKeys(
  inputs: readonly Input[],
  operations: readonly Operation[],
): Map<Operation, string> {
  const placeOf = ({ newest: { overload } }: Operation): string =>
    `${overload.method} ${openapi.shapeOf(overload.path)}#${overload.fragment ?? ''}`;
  const places = new Map<string, Operation[]>();
  for (const operation of operations)
    if (!places.get(placeOf(operation))?.push(operation)) places.set(placeOf(operation), [operation]);
  const families = newestItems(inputs);
  const hosts = new Map(
    inputs.flatMap(({ specification }) =>
      tree.fields(tree.get(specification.root, 'paths')).map(({ key, value }) => [key, value] as const),
    ),
  );

  function needsLabel(operation: Operation): boolean {
    if (operation.parts.length === inputs.length) return false;
    const { item, path, fragment } = operation.newest.overload;
    const host = hosts.get(item.entry.key) ?? item.entry.value;
    const lastToken = fragment?.split('&').at(-1) ?? '';
    return (
      places.get(placeOf(operation))?.some((other) => shareNoVersion(operation, other)) === true ||
      // A newer input names the path parameters differently, or has other fields on the path item.
      !families.get(openapi.shapeOf(path))?.some(({ entry }) => openapi.splitKey(entry.key).path === path) ||
      !tree.sameData(ownFieldsOf(host), ownFieldsOf(item.entry.value)) ||
      // Its own last token looks like a version label, so a pick would remove it.
      operation.parts.some(({ input }) => isLabelOf(lastToken, input.version))
    );
  }

  function keyOf(operation: Operation): string {
    const { overload, input } = operation.newest;
    if (!needsLabel(operation)) return overload.item.entry.key;
    const first = operation.parts[0]?.input.version ?? '';
    const label = labelFor(labelOf(first), overload.item, [overload.operation], input.specification);
    return model.keyWith(overload.path, overload.fragment ? `${overload.fragment}&${label}` : label);
  }

  const keys = new Map(operations.map((operation) => [operation, keyOf(operation)]));
  const taken = new Set<string>();
  for (const [{ newest }, key] of keys) {
    const place = `${newest.overload.method.toUpperCase()} ${key}`;
    if (taken.has(place)) {
      newest.input.specification.fail(newest.overload.item.entry, {
        code: 'key-collision',
        cause: `two operations would both be ${place}`,
        hint: 'give the one that has this fragment already another label',
      });
    }
    taken.add(place);
  }
  return keys;
}

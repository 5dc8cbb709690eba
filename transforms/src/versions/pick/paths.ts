import { discardComments, type Node, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { renameParameters } from '../../path-items/rename';
import { sharedItem } from '../shared-item';
import type { Fate } from './choice';

type Staying = Extract<Fate, { stays: true }>;

/** Chooses the key of each overload that stays. If two of one method would collide, both keep their old keys. */
function keysFor(staying: readonly Staying[], template: string | undefined): Map<Staying, string> {
  const wanted = ({ overload, fragment }: Staying): string =>
    fragment === overload.fragment && template === undefined
      ? overload.item.entry.key
      : model.keyWith(template ?? overload.path, fragment);
  const counts = new Map<string, number>();
  const placeOf = (fate: Staying): string => `${fate.overload.method} ${wanted(fate)}`;
  for (const fate of staying) counts.set(placeOf(fate), (counts.get(placeOf(fate)) ?? 0) + 1);
  return new Map(
    staying.map((fate) => [
      fate,
      counts.get(placeOf(fate)) === 1 ? wanted(fate) : fate.overload.item.entry.key,
    ]),
  );
}

/** Picks one template if versions name a path parameter differently, since OpenAPI forbids two keys of one shape. */
function commonTemplate(staying: readonly Staying[]): string | undefined {
  const bare = staying.filter(({ fragment }) => fragment === undefined);
  const isNew = bare.some(({ overload }) => overload.fragment !== undefined);
  const hasRivals = new Set(staying.map(({ overload }) => overload.method)).size < staying.length;
  return isNew && !hasRivals ? bare.at(-1)?.overload.path : undefined;
}

function discardDropped(item: model.PathItem, fates: readonly Fate[], specification: Specification): void {
  const dropped = fates.filter(({ stays }) => !stays).map(({ overload }) => overload.method);
  if (dropped.length === fates.length) return discardComments(specification, item.entry);
  for (const entry of openapi.operationsOf(item.entry.value))
    if (dropped.includes(entry.key)) discardComments(specification, entry);
}

/** Builds a family's path items from the overloads that stay. With `unitesTemplates`, they get one common template. */
export function itemsAfter(
  { items }: model.Family,
  fates: readonly Fate[],
  unitesTemplates: boolean,
  specification: Specification,
): model.PathItem[] {
  const staying = fates.filter((fate) => fate.stays);
  const keys = keysFor(staying, unitesTemplates ? commonTemplate(staying) : undefined);
  const gathered = new Map<string, { first: model.PathItem; parts: [Node, ...Node[]] }>();
  const add = (key: string, item: model.PathItem, part: Node): void => {
    if (!gathered.get(key)?.parts.push(part)) gathered.set(key, { first: item, parts: [part] });
  };
  for (const item of items) {
    const own = fates.filter(({ overload }) => overload.item === item);
    if (own.length === 0) add(item.entry.key, item, item.entry.value);
    else discardDropped(item, own, specification);
    const kept = own.filter((fate) => fate.stays);
    for (const key of new Set(kept.flatMap((fate) => keys.get(fate) ?? []))) {
      const part = openapi.mapOperations(
        item.entry.value,
        (_, method) =>
          kept.find((fate) => fate.overload.method === method && keys.get(fate) === key)?.operation,
      );
      const [from, to] = [item.entry.key, key].map((each) => openapi.splitKey(each).path) as [string, string];
      add(key, item, renameParameters(part, from, to, specification));
    }
  }
  return [...gathered].map(([key, { first, parts }]) =>
    model.rekeyed(model.withNode(first, sharedItem(parts, specification)), key),
  );
}

import { model, openapi, tree } from '@oas-xform/core';
import type { Endpoint } from './endpoint';

/** Endpoints can only succeed one another if they have this in common. */
export const kinshipOf = ({ method, key }: Endpoint): string =>
  `${method} ${openapi.outlineOf(openapi.splitKey(key).path)}`;

/** What an overload may keep through a conversion, the surest sign first. Empty where it has none. */
const SIGNS: readonly ((endpoint: Endpoint) => string)[] = [
  ({ ids }) => ids.join(),
  ({ key }) => key,
  ({ selectors }) =>
    selectors
      .map(({ id, value }) => `${id}=${value ?? ''}`)
      .sort()
      .join('&'),
  ({ key }) => {
    const { prefix, suffix } = openapi.splitKey(key);
    return model.labelIn(prefix) || suffix.replace(/^#|^\?_overload=/, '');
  },
  ({ key }) => openapi.splitKey(key).path,
  ({ key }) => openapi.shapeOf(key),
];

/** Whether one of `others` is the same operation, under whatever key. */
export const isAmong = (source: Endpoint, others: readonly Endpoint[]): boolean =>
  others.some((other) =>
    source.ids.length > 0
      ? source.ids.some((id) => other.ids.includes(id))
      : ['parameters', 'requestBody', 'responses'].every((part) =>
          tree.sameData(
            tree.get(source.operation?.operation, part),
            tree.get(other.operation?.operation, part),
          ),
        ),
  );

function twinOf(source: Endpoint, targets: readonly Endpoint[]): Endpoint | undefined {
  for (const signOf of SIGNS) {
    const sign = signOf(source);
    const alike = sign === '' ? [] : targets.filter((target) => signOf(target) === sign);
    if (alike.length === 1) return alike[0];
  }
  return undefined;
}

/**
 * The endpoints that take the requests of `source`: one, or several where it was split. `sources` and `targets`
 * are its kin before and after the conversion.
 */
export function successorsAmong(
  source: Endpoint,
  sources: readonly Endpoint[],
  targets: readonly Endpoint[],
): readonly Endpoint[] {
  if (targets.length <= 1) return targets;
  if (targets.length <= sources.length) {
    // Every writer keeps the order of a group.
    const twin =
      twinOf(source, targets) ??
      (targets.length === sources.length ? targets[sources.indexOf(source)] : undefined);
    return twin ? [twin] : targets;
  }
  const taken = new Set(sources.map((other) => (other === source ? undefined : twinOf(other, targets))));
  const free = targets.filter((target) => !taken.has(target));
  const sameShape = free.filter(({ key }) => openapi.shapeOf(key) === openapi.shapeOf(source.key));
  return sameShape.length > 0 ? sameShape : free;
}

import { model, openapi, tree, type Content, type Selector } from '@oas-xform/core';
import type { Endpoint } from '../migration/endpoint';
import { imposedTag } from '../migration/imposed-tag';
import type { Move } from '../migration/migration';
import { onlyValueOf, type KnownRequest } from './request';
import { someOf, Undecided } from '../edits/revision';

/** Picks the overload that a call means, when its operation is split. */

type Verdict = 'yes' | 'no' | 'maybe';

function meets(request: KnownRequest, { place, name, value }: Selector): Verdict {
  const field = request.field(place, name);
  if (field.presence === 'no' || value === undefined) return field.presence;
  if (field.values && !field.values.includes(value)) return 'no';
  return onlyValueOf(field) === value ? 'yes' : 'maybe';
}

const offers = (content: readonly Content[], mediaType: string | undefined): boolean =>
  content.some((each) => each.mediaType.replaceAll(' ', '') === mediaType?.replaceAll(' ', ''));

type TieBreak = (target: Endpoint, request: KnownRequest, source: Endpoint) => boolean;

/** For overloads whose selectors are met equally well. Each keeps those that it can, or else all. */
const TIE_BREAKS: readonly TieBreak[] = [
  // The default of application/json is no sign: the types let a call pass the body of any media type.
  ({ bodies }, request) => offers(bodies, onlyValueOf(request.field('header', 'content-type'))),
  ({ operation, specification }, request) =>
    offers(
      operation ? openapi.responseContent(operation.operation, specification) : [],
      onlyValueOf(request.field('header', 'accept')),
    ),
  (target, request, source) =>
    target.pathNames.every((name, index) => {
      const { primitive } = request.field('path', source.pathNames[index] ?? name);
      const [type] = openapi
        .partsOf(target.schemasOf('path', name)[0], target.specification)
        .flatMap((part) => tree.textAt(part, 'type') ?? []);
      return !primitive || !type || primitive === type.replace('integer', 'number');
    }),
  ({ parameters }, request) =>
    parameters.every(
      ({ required, place, name }) =>
        !required || place !== 'query' || request.field(place, name).presence !== 'no',
    ),
  ({ bodies: [body], specification }, request) =>
    [...openapi.requiredIn(openapi.partsOf(body?.schema, specification))].every(
      (name) => request.field('body', name).presence !== 'no',
    ),
  ({ operation }) => !operation || !model.isDeprecated(operation),
];

export function choose({ source, targets }: Move, request: KnownRequest): Endpoint {
  const [only] = targets;
  if (only && targets.length === 1) return only;
  const telling = model.tellingSelectors(
    targets.map((target) => [...target.selectors, ...imposedTag(source, target)]),
  );
  const possible = targets
    .map((target, index) => {
      const selectors = telling[index] ?? [];
      return { target, selectors, verdicts: selectors.map((selector) => meets(request, selector)) };
    })
    .filter(({ verdicts }) => !verdicts.includes('no'));
  const open = possible.flatMap(({ selectors, verdicts }) =>
    selectors.filter((_, index) => verdicts[index] === 'maybe').map(({ id }) => id),
  );

  let best = possible.map(({ target }) => target);
  if (open.length === 0) {
    // As in routing, the most specific overload wins.
    const most = Math.max(...possible.map(({ selectors }) => selectors.length));
    best = possible.filter(({ selectors }) => selectors.length === most).map(({ target }) => target);
    for (const keeps of TIE_BREAKS) {
      const kept = best.filter((target) => keeps(target, request, source));
      if (kept.length > 0) best = kept;
    }
  }
  if (best[0] && best.length === 1) return best[0];

  const reason =
    best.length === 0
      ? 'this call fits none of them'
      : open.length > 0
        ? `${someOf([...new Set(open)])} is not known here`
        : 'nothing in this call tells them apart';
  throw new Undecided(
    `${source.title} is split into ${targets.length} overloads, and ${reason}`,
    `choose among ${someOf((best.length > 0 ? best : targets).map(({ key }) => key))}`,
  );
}

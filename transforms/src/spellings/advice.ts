import type { Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { renamesOf, type Path } from './paths';
import type { Respelling } from './plan';
import { IN_KEY, pathOf, type Span, type SpellingName } from './spans';

/** Warnings of what a new spelling cannot say, and of what its consumers cannot take. */

interface Limits {
  /** What may follow a parameter that takes any number of segments, and who says so. */
  readonly last?: { readonly rest: RegExp; readonly because: string };
  readonly names?: { readonly allowed: RegExp; readonly by: string };
}

const LIMITS: Partial<Record<SpellingName, Limits>> = {
  greedy: { last: { rest: /^$/, because: 'API Gateway requires' } },
  star: { last: { rest: /^$/, because: 'most routers require' } },
  rfc6570: { names: { allowed: /^(?:\w|%[\da-f]{2})(?:\.?(?:\w|%[\da-f]{2}))*$/i, by: 'RFC 6570' } },
  wildcard: {
    last: { rest: /^(?::[^/{}]+)?$/, because: 'google.api.http requires, but for a :verb' },
    names: { allowed: /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i, by: 'google.api.http' },
  },
};

function checkLimits({ item, spans, target }: Respelling, specification: Specification): void {
  if (target === 'expanded' || target === openapi.MULTI_SEGMENT) return;
  const { last, names } = LIMITS[target] ?? {};
  const path = pathOf(item);
  const spanning = spans.filter(({ spansBy }) => spansBy);

  const isFixed = ({ spelling, takes }: Span): boolean =>
    target === 'wildcard' && spelling === 'pattern' && !takes.includes('**');
  const restAfter = ({ variable }: Span): string => path.slice(variable.end).replace(/\{[?&].*/, '');
  const inner = last && spanning.find((span) => !isFixed(span) && !last.rest.test(restAfter(span)));
  if (inner) {
    specification.report('warning', item.entry, {
      code: 'not-last',
      cause: `${IN_KEY[target](inner.name)} is not at the end of ${path}, which ${last.because}`,
      hint: 'use expanded for a consumer that cannot take it',
    });
  }
  const misnamed = names && spanning.find(({ name }) => !names.allowed.test(name));
  if (misnamed) {
    specification.report('warning', item.entry, {
      code: 'unspellable-name',
      cause: `${names.by} does not allow a variable named ${misnamed.name}, as in ${path}`,
      hint: 'rename the parameter with letters, digits and _ alone; its name is not sent',
    });
  }
}

/** A link, a callback or a gateway mapping cannot follow a parameter that is now several, or none. */
export function checkNamed({ item, spans, paths }: Respelling, specification: Specification): void {
  const namesOf = (span: Span, { names }: Path): string => names.get(span)?.join(', ') ?? '';
  const isLost = (span: Span, path: Path): boolean =>
    span.variable.kind !== 'query' &&
    namesOf(span, path) !== span.name &&
    !renamesOf(item, spans, path.template, specification).has(span.name);
  const { key, value } = item.entry;
  const operations = openapi.listedOperations(value, specification);
  const isRead = ({ name }: Span): boolean =>
    operations.some(({ operation }) =>
      openapi.parametersReadBy(operation, 'path', specification).includes(name),
    );
  const isSet = ({ name }: Span): boolean =>
    operations.some((each) =>
      openapi.parametersSetFor({ key, ...each }, 'path', specification).includes(name),
    );

  for (const span of spans) {
    const path = paths.find((each) => isLost(span, each));
    // Every path has the expressions that read a parameter, but links lead only to the first.
    if (!path || !(isRead(span) || (path === paths[0] && isSet(span)))) continue;
    specification.report('warning', item.entry, {
      code: 'rename-not-followed',
      cause: `a link, a callback or a gateway mapping names ${span.name} of ${key}, which is ${namesOf(span, path) || 'gone'} in ${path.template}`,
      hint: 'name the new parameters there, or use a spelling that keeps the parameter',
    });
  }
}

export function advise(respelling: Respelling, specification: Specification): void {
  const { item, paths, sharesShape } = respelling;
  if (sharesShape) {
    const key = openapi.withPath(item.entry.key, paths[0].template);
    specification.report('warning', item.entry, {
      code: 'same-template',
      cause: `${item.entry.key} becomes ${key}, which has the same shape as another key`,
      hint: "only the parameter's schema tells them apart now; add --to discriminator to merge them",
    });
  }
  checkLimits(respelling, specification);
  checkNamed(respelling, specification);
}

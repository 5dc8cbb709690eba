import {
  describeExpectations,
  describeMediaTypes,
  describePathSchemas,
  describeSelection,
  describeStyles,
} from './describe';
import type { RuleName } from './runtime/precedence';
import type { ParsedRequest } from './runtime/request';
import type { Arrival } from './runtime/router';
import type { Target } from './runtime/table';

const fitsBetter = (what: string, own: readonly string[]): string =>
  `${what} less well${own.length > 0 ? ` (${own.join(', ')})` : ''}`;

const LOSSES: Record<RuleName, (loser: Target) => string> = {
  selectors: () => 'has fewer selectors',
  values: () => 'has fewer selectors with a value',
  style: (loser) => fitsBetter('fits the style of the path', describeStyles(loser)),
  path: (loser) => fitsBetter('fits the path', describePathSchemas(loser)),
  contentType: ({ consumes }) => fitsBetter('fits the body', describeMediaTypes('Content-Type', consumes)),
  tag: (loser) => fitsBetter('fits the body', describeExpectations(loser)),
  accept: ({ produces }) => fitsBetter('fits what is accepted', describeMediaTypes('Accept', produces)),
  schemas: (loser) => fitsBetter('fits the fields sent', describeExpectations(loser)),
  response: () => 'answers with no body, and so not with a type that was asked for',
  extras: () => 'declares fewer of the optional parameters that were sent',
  deprecated: () => 'is deprecated',
  order: () => 'fits just as well, and loses only by its place in the document',
};

/** Explains why a request reached its overload, and why each of the other candidates lost. */
export function explainArrival(
  { route, target, losses, request, path }: Arrival,
  sent: ParsedRequest,
): string[] {
  const selection = describeSelection(target);
  const isAlone = route.targets.length === 1;
  return [
    selection.length > 0
      ? `selected by ${selection.join(', ')}`
      : isAlone
        ? 'the only operation for this method and path'
        : 'needs no selector',
    ...(request === sent ? [] : ['the fields of the URL-encoded body count as the query']),
    ...(path.endsWith('/') === sent.path.endsWith('/') ? [] : ['the trailing slash is ignored']),
    ...losses.map((loss) => `${loss.target.operationId} ${LOSSES[loss.rule](loss.target)}`),
  ];
}

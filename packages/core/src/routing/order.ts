import { stepsOf } from './runtime/path';
import type { Route } from './runtime/table';

const [LITERAL, PARAMETER, MULTI_SEGMENT, END] = [0, 1, 2, 3];

/**
 * Returns a route's sort key; lower wins. Each segment adds its kind, and then its number of literal characters, so
 * that `{name}.json` beats `{name}`.
 */
function weightsOf({ template, method }: Route): number[] {
  const segments = [{ kind: LITERAL, characters: 0 }];
  for (const { text, wild } of stepsOf(template)) {
    text.split('/').forEach((part, index) => {
      const { kind, characters } = (index === 0 && segments.pop()) || { kind: LITERAL, characters: 0 };
      segments.push(
        wild
          ? { kind: Math.max(kind, part === '**' ? MULTI_SEGMENT : PARAMETER), characters }
          : { kind, characters: characters + part.length },
      );
    });
  }
  const patterns = template.filter((piece) => typeof piece !== 'string' && piece.pattern).length;
  return [
    ...segments.flatMap(({ kind, characters }) => [kind, kind === LITERAL ? 0 : -characters]),
    // After a multi-segment parameter, a template with more segments is the more specific.
    END,
    -patterns,
    Number(method === '*'),
  ];
}

/** Sorts routes. From the left, a literal segment beats a parameter, which beats a multi-segment parameter. */
export function inOrderOfPrecedence(routes: readonly Route[]): Route[] {
  return routes
    .map((route) => ({ route, weights: weightsOf(route) }))
    .sort((a, b) => a.weights.map((weight, at) => weight - (b.weights[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ route }) => route);
}

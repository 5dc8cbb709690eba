import type { PathItem, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { countOf } from './counts';
import { suffixOf } from './key-notes';

/** Works out the query that a fragment becomes, unless a record says otherwise. */

/** The prefix of a token that is not a query selector, as in `?_overload=label`. */
export const LABEL = '_overload=';

const inQuery = (text: string): string => text.replaceAll(' ', '%20').replaceAll('#', '%23');

/**
 * Finds for each path item the query selectors that schemas imply, that all its operations have, and that tell them
 * apart.
 */
function foundSelectors(items: readonly PathItem[], specification: Specification): Map<PathItem, string[]> {
  const found = new Map<PathItem, string[]>();
  for (const { overloads } of model.groupsOf(items, specification)) {
    const selectors = overloads.map((overload) => model.selectorsOf(overload, specification));
    (overloads.length > 1 ? model.tellingSelectors(selectors) : selectors).forEach((own, index) => {
      const { item } = overloads[index] ?? overloads[0];
      const tokens = own
        .filter(({ place }) => place === 'query')
        .map(({ name, value }) => inQuery(model.formatToken({ name, value })));
      found.set(
        item,
        (found.get(item) ?? tokens).filter((token) => tokens.includes(token)),
      );
    });
  }
  return found;
}

function queryToken(
  text: string,
  overloads: readonly model.Overload[],
  specification: Specification,
): string {
  const token = model.parseToken(text);
  const isQuery =
    overloads.length > 0 &&
    overloads.every((overload) => model.placeOf(token, overload, specification) === 'query');
  if (!isQuery) return LABEL + inQuery(text);
  return inQuery(
    token.place || text.includes('==') ? model.formatToken({ ...token, place: undefined }) : text,
  );
}

/**
 * Returns the query for each path item of a family. If selectors would make two keys equal, labels are used instead.
 */
export function usualQueries(items: readonly PathItem[], specification: Specification): string[] {
  let found: Map<PathItem, string[]> | undefined;
  const candidates = items.map((item) => {
    const { path } = openapi.splitKey(item.entry.key);
    const pieces = model.fragmentOf(item.entry.key)?.split('&');
    if (!pieces) return { path, best: suffixOf(item), safe: suffixOf(item) };
    const overloads = model.overloadsOf(item, specification);
    const tokens = pieces.map((text) => queryToken(text, overloads, specification));
    const isStated = tokens.some((token) => !token.startsWith(LABEL));
    const selectors = isStated ? [] : ((found ??= foundSelectors(items, specification)).get(item) ?? []);
    return {
      path,
      best: `?${(selectors.length > 0 ? selectors : tokens).join('&')}`,
      safe: `?${pieces.map((text) => LABEL + inQuery(text)).join('&')}`,
    };
  });
  const counts = countOf(candidates.map(({ path, best }) => path + best));
  return candidates.map(({ path, best, safe }) => (counts.get(path + best) === 1 ? best : safe));
}

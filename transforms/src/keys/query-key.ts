import type { Family, Node, PathItem, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { labelFor } from '../path-items/labels';
import { countOf } from './counts';
import { byFragmentNote, byKeyNote, notingFragment, notingKey, suffixOf, withSuffix } from './key-notes';
import { declareKeyParameters, undeclareKeyParameters } from './key-parameters';
import { LABEL, usualQueries } from './usual-query';

/** Keys with a query, in `paths` or in `x-ms-paths`: `/items?action=list`, `/items?action=list{&page}`, `/items{?page}`. */

const TEMPLATE_AT_END = /(?:\{[?&][^{}]*\})+$/;

export const hasQuery = (item: PathItem): boolean => suffixOf(item).startsWith('?');

/** Returns a key's query, starting at `?` or `{?`, or an empty string if it has none. */
export function queryOf(item: PathItem): string {
  if (suffixOf(item) === '') return TEMPLATE_AT_END.exec(item.entry.key)?.[0] ?? '';
  return hasQuery(item) ? suffixOf(item) : '';
}

const pathBefore = (item: PathItem): string =>
  item.entry.key.slice(0, item.entry.key.length - queryOf(item).length);

/** Whether `{?a,b}` is what tells some keys of a family apart. */
export const hasQueryOverloads = ({ items }: Family): boolean =>
  items.length > 1 &&
  items.some((item) => queryOf(item).startsWith('{')) &&
  new Set(items.map(queryOf)).size > 1;

const isTemplate = (query: string): boolean => openapi.withoutQueryVariables(query) !== query;

/** Splits a query into its tokens as written, and the labels after any `#`. */
function piecesOf(query: string): { tokens: string[]; labels: string[] } {
  const fixed = openapi.withoutQueryVariables(query);
  const [tokens = '', ...labels] = fixed.slice(1).split('#');
  return { tokens: fixed === '' ? [] : tokens.split('&'), labels };
}

/**
 * Converts a query token for a fragment. `period={flag}` becomes `period`, since braces would mean a path parameter.
 */
const fragmentToken = (token: string): string =>
  token.startsWith(LABEL)
    ? token.slice(LABEL.length).replaceAll('%20', ' ').replaceAll('%23', '#')
    : token.replace(/^\{([^{}]*)\}(?:=.*)?$|(?<=^[^=]*)=\{[^{}]*\}$/s, '$1').replaceAll('%20', ' ');

const isSelector = (token: string): boolean =>
  token !== '' && !token.startsWith(LABEL) && !openapi.isUnclearToken(token);

/** Turns a path item's query into a fragment, token for token, and declares the parameters that the query implied. */
function readKey(item: PathItem, specification: Specification): PathItem {
  const [path, query] = [pathBefore(item), queryOf(item)];
  const { tokens, labels } = piecesOf(query);
  // In `x-ms-paths` a query only makes the key unique. Requests contain only what the operation declares.
  const isSent = item.section === 'paths';
  const stated = {
    path,
    tokens: tokens.filter(isSelector),
    optional: openapi.queryVariablesOf(query),
    isSent,
  };
  const declared = model.withNode(item, declareKeyParameters(item.entry.value, stated, specification));

  const overloads = isSent ? model.overloadsOf(declared, specification) : [];
  const unmistakable = (written: string): string => {
    const text = fragmentToken(written);
    const token = model.parseToken(text);
    const isClear =
      !isSelector(written) ||
      token.place ||
      overloads.every(
        (overload) =>
          openapi.holdsList(overload.operation, specification) ||
          model.placeOf(token, overload, specification) === 'query',
      );
    return isClear ? text : model.formatToken({ ...token, place: 'query' });
  };
  const pieces = [...tokens.map(unmistakable), ...labels];
  return model.rekeyed(declared, model.keyWith(path, pieces.length > 0 ? pieces.join('&') : undefined));
}

/** Labels a key that would otherwise equal another: by the names in its braces, or else by its `operationId`. */
function labelled(item: PathItem, query: string, taken: Set<string>, specification: Specification): PathItem {
  const { key, value } = item.entry;
  const operations = openapi.operationsOf(value).map((operation) => operation.value);
  const names = openapi.variablesOf(query).map(({ name }) => name);
  const label = labelFor(
    `by-${names.join('-') || (tree.textAt(operations[0], 'operationId') ?? 'query')}`,
    item,
    operations,
    specification,
  );
  const fragment = [model.fragmentOf(key) ?? [], label].flat().join('&');
  return model.rekeyed(item, openapi.claim(taken, model.keyWith(openapi.splitKey(key).path, fragment)));
}

/** Turns query keys into fragment keys. `isRead` selects the path items whose query is to be read. */
export function readQueryKeys(
  items: readonly PathItem[],
  specification: Specification,
  isRead: (item: PathItem) => boolean = hasQuery,
): PathItem[] {
  const read = items.map((written): { item: PathItem; query?: string } => {
    if (!isRead(written)) return { item: written };
    const { item, restored } = byFragmentNote(written);
    return restored ? { item } : { item: readKey(item, specification), query: queryOf(written) };
  });
  if (read.every(({ query }) => query === undefined)) return read.map(({ item }) => item);

  const counts = countOf(read.map(({ item }) => item.entry.key));
  const taken = new Set(counts.keys());
  const flat = read.map(({ item, query }) =>
    query !== undefined && counts.get(item.entry.key) !== 1
      ? labelled(item, query, taken, specification)
      : item,
  );
  const usual = usualQueries(flat, specification);
  return flat.map((item, index) => {
    const query = read[index]?.query;
    return query === undefined || query === usual[index] ? item : notingKey(item, query);
  });
}

/** Gives a path item a query key. Returns undefined if reading that back would give another key or other operations. */
function underQuery(item: PathItem, query: string, specification: Specification): PathItem | undefined {
  const { key, value } = item.entry;
  const unlabelled = key.replace(/[#&]by-[^#&]*$/, '');
  const written = (node: Node): PathItem => withSuffix(model.withNode(item, node), query);
  const readsBack = (node: Node): boolean => {
    const again = readKey(written(node), specification).entry;
    if (again.key !== key && again.key !== unlabelled) return false;
    // A parameter that the key declares can go even if its layout differs, but not if it has a comment.
    return (
      specification.sameText(again.value, value) ||
      (tree.sameData(again.value, value) && !tree.hasComments(value))
    );
  };
  const node = [undeclareKeyParameters(value, specification), value].find(readsBack);
  return node && written(node);
}

/** Turns fragment keys into query keys, in `section`. */
export function writeQueryKeys(
  items: readonly PathItem[],
  section: PathItem['section'],
  specification: Specification,
): PathItem[] {
  const usual = usualQueries(items, specification);
  return items.map((flat, index) => {
    const item = { ...flat, section };
    const noted = byKeyNote(item, (query) =>
      isTemplate(query) ? section === 'paths' : query.startsWith('?'),
    );
    const asNoted = noted && underQuery(noted.item, noted.suffix, specification);
    if (asNoted || model.fragmentOf(flat.entry.key) === undefined) return asNoted ?? flat;
    const query = usual[index] ?? '';
    return underQuery(item, query, specification) ?? notingFragment(item, query);
  });
}

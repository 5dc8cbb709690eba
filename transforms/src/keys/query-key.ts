import {
  model,
  openapi,
  tree,
  type Family,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { labelFor } from '../path-items/labels';
import { countOf } from './counts';
import { byFragmentNote, byKeyNote, notingFragment, notingKey, suffixOf, withSuffix } from './key-notes';
import { declareKeyParameters, undeclareKeyParameters } from './key-parameters';
import { LABEL, usualQueries } from './usual-query';

/** Keys with a query, in `paths` or in `x-ms-paths`: `/items?action=list`, `/items?action=list{&page}`, `/items{?page}`. */

const TEMPLATE_AT_END = /(?:\{[?&][^{}]*\})+$/;

export const hasQuery = (item: PathItem): boolean => suffixOf(item).startsWith('?');

/** A key's query, from the `?` or `{?` on. Empty if it has none. */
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

/** The tokens of a query as they are written, and the labels after any `#`. */
function piecesOf(query: string): { tokens: string[]; labels: string[] } {
  const fixed = openapi.withoutQueryVariables(query);
  const [tokens = '', ...labels] = fixed.slice(1).split('#');
  return { tokens: fixed === '' ? [] : tokens.split('&'), labels };
}

/** `?period={flag}` asks for any value, and braces in a key would be taken for a path parameter. */
const fragmentToken = (token: string): string =>
  token.startsWith(LABEL)
    ? token.slice(LABEL.length).replaceAll('%20', ' ').replaceAll('%23', '#')
    : token.replace(/^\{([^{}]*)\}(?:=.*)?$|(?<=^[^=]*)=\{[^{}]*\}$/s, '$1').replaceAll('%20', ' ');

const isSelector = (token: string): boolean =>
  token !== '' && !token.startsWith(LABEL) && !openapi.isUnclearToken(token);

/** The item with its query as a fragment, token for token, and with the parameters that the query declared. */
function readKey(item: PathItem, specification: Specification): PathItem {
  const [path, query] = [pathBefore(item), queryOf(item)];
  const { tokens, labels } = piecesOf(query);
  // In `x-ms-paths` a query only makes the key unique: what is sent is what the operation declares.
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

/** Keys that differed only by what they have in braces get that as a label, and failing that, their operation's id. */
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

/** The items with their query keys as fragments. `isRead` says which have a query that counts. */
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

/** The item under a query, unless reading that would give another key or other operations. */
function underQuery(item: PathItem, query: string, specification: Specification): PathItem | undefined {
  const { key, value } = item.entry;
  const unlabelled = key.replace(/[#&]by-[^#&]*$/, '');
  const written = (node: Node): PathItem => withSuffix(model.withNode(item, node), query);
  const readsBack = (node: Node): boolean => {
    const again = readKey(written(node), specification).entry;
    if (again.key !== key && again.key !== unlabelled) return false;
    // The layout of a parameter that a key declared is not worth keeping it for, but a comment is.
    return (
      specification.sameText(again.value, value) ||
      (tree.sameData(again.value, value) && !tree.hasComments(value))
    );
  };
  const node = [undeclareKeyParameters(value, specification), value].find(readsBack);
  return node && written(node);
}

/** The items with their fragments as query keys, in `section`. */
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

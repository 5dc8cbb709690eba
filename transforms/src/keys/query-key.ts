import {
  formatToken,
  fragmentOf,
  groupsOf,
  keyWith,
  mapListed,
  mapOperations,
  overloadsOf,
  parseToken,
  placeOf,
  rekeyed,
  selectorsOf,
  splitKey,
  tellingSelectors,
  withNode,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { byFragmentNote, byKeyNote, notingFragment, notingKey, suffixOf, withSuffix } from './key-notes';
import { declareKeyParameters, undeclareKeyParameters } from './key-parameters';

/** Keys with a query, in `paths` or in `x-ms-paths`: `/items?action=list`. */

const LABEL = '_overload=';

export const hasQuery = (item: PathItem): boolean => suffixOf(item).startsWith('?');

/** Token for token. `?period={flag}` asks for any value, and braces in a key would be taken for a path parameter. */
function fragmentFor(suffix: string): string {
  const [query = '', ...labels] = suffix.slice(1).split('#');
  const tokens = query
    .split('&')
    .map((token) =>
      token.startsWith(LABEL)
        ? token.slice(LABEL.length).replaceAll('%20', ' ').replaceAll('%23', '#')
        : token.replace(/^\{([^{}]*)\}=.*|=\{[^{}]*\}$/s, '$1').replaceAll('%20', ' '),
    );
  return [...tokens, ...labels].join('&');
}

const inQuery = (text: string): string => text.replaceAll(' ', '%20').replaceAll('#', '%23');

/** The query selectors that schemas give all the operations of an item, and that set them apart in their groups. */
function foundSelectors(items: readonly PathItem[], specification: Specification): Map<PathItem, string[]> {
  const found = new Map<PathItem, string[]>();
  for (const { overloads } of groupsOf(items, specification)) {
    const selectors = overloads.map((overload) => selectorsOf(overload, specification));
    (overloads.length > 1 ? tellingSelectors(selectors) : selectors).forEach((own, index) => {
      const { item } = overloads[index] ?? overloads[0];
      const tokens = own
        .filter(({ place }) => place === 'query')
        .map(({ name, value }) => inQuery(formatToken({ name, value })));
      found.set(
        item,
        (found.get(item) ?? tokens).filter((token) => tokens.includes(token)),
      );
    });
  }
  return found;
}

/** The usual query for each fragment of a family. */
function queriesFor(items: readonly PathItem[], specification: Specification): string[] {
  let found: Map<PathItem, string[]> | undefined;
  const candidates = items.map((item) => {
    const fragment = fragmentOf(item.entry.key);
    if (fragment === undefined) return { best: suffixOf(item), safe: suffixOf(item) };
    const overloads = overloadsOf(item, specification);
    const pieces = fragment.split('&');
    const tokens = pieces.map((text) => {
      const token = parseToken(text);
      const isQuery =
        overloads.length > 0 &&
        overloads.every((overload) => placeOf(token, overload, specification) === 'query');
      return !isQuery
        ? LABEL + inQuery(text)
        : inQuery(token.place || text.includes('==') ? formatToken({ ...token, place: undefined }) : text);
    });
    const stated = tokens.some((token) => !token.startsWith(LABEL));
    const selectors = stated ? [] : ((found ??= foundSelectors(items, specification)).get(item) ?? []);
    return {
      best: `?${(selectors.length > 0 ? selectors : tokens).join('&')}`,
      safe: `?${pieces.map((text) => LABEL + inQuery(text)).join('&')}`,
    };
  });
  const counts = new Map<string, number>();
  const keyOf = (index: number): string =>
    splitKey(items[index]?.entry.key ?? '').path + (candidates[index]?.best ?? '');
  candidates.forEach((_, index) => counts.set(keyOf(index), (counts.get(keyOf(index)) ?? 0) + 1));
  return candidates.map(({ best, safe }, index) => (counts.get(keyOf(index)) === 1 ? best : safe));
}

/** In `x-ms-paths` a query only makes the key unique: what is sent is what the operation declares. */
function readKey(item: PathItem, specification: Specification): PathItem {
  const { path, suffix } = splitKey(item.entry.key);
  const declared = declareKeyParameters(
    item.entry.value,
    path,
    suffix,
    item.section === 'paths',
    specification,
  );
  return rekeyed(withNode(item, declared), keyWith(path, fragmentFor(suffix)));
}

/** The items with their query keys as fragments. */
export function readQueryKeys(items: readonly PathItem[], specification: Specification): PathItem[] {
  const read = items.map((written) => {
    if (!hasQuery(written)) return { item: written, restored: true };
    const noted = byFragmentNote(written);
    return noted.restored ? noted : { item: readKey(noted.item, specification), restored: false };
  });
  const usual = read.every(({ restored }) => restored)
    ? []
    : queriesFor(
        read.map(({ item }) => item),
        specification,
      );
  return read.map(({ item, restored }, index) => {
    const suffix = suffixOf(items[index] as PathItem);
    return restored || usual[index] === suffix ? item : notingKey(item, suffix);
  });
}

/** The items with their fragments as query keys, in `section`. */
export function writeQueryKeys(
  items: readonly PathItem[],
  section: PathItem['section'],
  specification: Specification,
): PathItem[] {
  const usual = queriesFor(items, specification);
  return items.map((flat, index) => {
    const fragment = fragmentOf(flat.entry.key);
    if (fragment === undefined) return flat;
    const noted = byKeyNote(
      flat,
      (suffix) => suffix.startsWith('?') && keyWith('/', fragmentFor(suffix)) === keyWith('/', fragment),
    );
    const item = { ...(noted?.item ?? flat), section };
    const suffix = noted?.suffix ?? usual[index] ?? '';
    const readsBack = (node: Node): boolean => {
      const again = readKey(withSuffix(withNode(item, node), suffix), specification).entry;
      return again.key === item.entry.key && specification.sameText(again.value, item.entry.value);
    };
    const undeclared = mapOperations(undeclareKeyParameters(item.entry.value, specification), (value) =>
      mapListed(value, specification, (operation) => undeclareKeyParameters(operation, specification)),
    );
    const node = [undeclared, item.entry.value].find(readsBack);
    return node ? withSuffix(withNode(item, node), suffix) : notingFragment({ ...flat, section }, suffix);
  });
}

import type { Encoding, Family, PathItem, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import { hasQuery, hasQueryOverloads, queryOf, readQueryKeys, writeQueryKeys } from '../keys/query-key';

const known = new WeakMap<Specification, boolean>();

/** Whether the document tells overloads apart by `{?a,b}`. If not, that syntax belongs to the `rfc6570` spelling. */
function usesTemplates(specification: Specification): boolean {
  const uses = (family: Family): boolean =>
    hasQueryOverloads(family) || family.items.some((item) => /^\?.*\{&/.test(queryOf(item)));
  const answer = known.get(specification) ?? model.familiesOf(specification).some(uses);
  known.set(specification, answer);
  return answer;
}

const isRead = (item: PathItem, specification: Specification): boolean =>
  hasQuery(item) || (queryOf(item) !== '' && usesTemplates(specification));

/** `/items?action=list`, and springfox's `/items{?author}` beside `/items{?title}`. */
export const query: Encoding = {
  name: 'query',
  inKeys: true,
  announces: ({ items }, specification) =>
    items.some((item) => item.section === 'paths' && isRead(item, specification)),
  read: ({ items }, { specification }) =>
    readQueryKeys(items, specification, (item) => isRead(item, specification)),
  write: ({ items }, { specification }) => writeQueryKeys(items, 'paths', specification),
};

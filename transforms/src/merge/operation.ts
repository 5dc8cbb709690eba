import {
  CONDITION,
  distinct,
  entryOf,
  get,
  has,
  isRecordKey,
  isTrue,
  items,
  mapping,
  mappingOf,
  nodeOf,
  sequence,
  shortList,
  textOf,
  textsOf,
  type Node,
} from '@oas-xform/core';
import { uniteFields } from '../path-items/unite';
import { mergeRequestBody, mergeResponses } from './content';
import type { Merger, Share } from './merger';
import { allSame, byName, resolved, sharesAt, type Rule } from './objects';
import { mergeParameters } from './parameters';
import { descriptionOf, summaryOf } from './prose';

/** The fields that are made for the merged operation, and that no overload is restored from. */
export const PROSE = ['operationId', 'summary', 'description'];

const ORDER = [
  ...PROSE,
  'tags',
  'externalDocs',
  'deprecated',
  'consumes',
  'produces',
  'schemes',
  'servers',
  'security',
  'parameters',
  'requestBody',
  'responses',
  'callbacks',
];

/** Every alternative that any overload has. One that has no such field has the document's, or else `unset`. */
function alternatives(key: string, unset: Node | undefined, merger: Merger): Node | undefined {
  const { overloads, specification } = merger;
  const lists = overloads.map(
    ({ operation, item }) =>
      get(operation, key) ?? get(item.entry.value, key) ?? get(specification.root, key),
  );
  const found = lists.flatMap((list) => (items(list).length > 0 ? items(list) : (unset ?? [])));
  const united = distinct(found, (node) => node);
  return united.every(({ kind }) => kind === 'scalar')
    ? shortList(united.map((node) => textOf(node) ?? ''))
    : sequence(united);
}

/** Every URL expression that any has. Where two describe one differently, the first stands for both. */
function mergeCallback(callbacks: readonly Share[], merger: Merger): Node | undefined {
  if (allSame(callbacks)) return callbacks[0]?.node;
  const pathItem: Rule = (pathItems) => {
    if (!allSame(pathItems)) merger.widened.add('a callback');
    return pathItems[0]?.node;
  };
  return byName(pathItem)(resolved(callbacks, 'callbacks', merger), false, '');
}

function mergeField(key: string, values: readonly Share[], merger: Merger): Node | undefined {
  const { overloads, settings } = merger;
  const agreed = values.length === overloads.length && allSame(values) ? values[0]?.node : undefined;
  if (key === 'parameters') return mergeParameters(merger);
  if (overloads.length === 1) return agreed;
  if (key === 'operationId') return nodeOf(settings.operationId);
  if (key === 'summary') return agreed ?? nodeOf(summaryOf(merger));
  if (key === 'description')
    return nodeOf((agreed ? `${textOf(agreed)?.trimEnd() ?? ''}\n\n` : '') + descriptionOf(merger));
  if (values.length === 0 || key === CONDITION) return undefined;
  if (key === 'requestBody') return mergeRequestBody(values, merger);
  if (key === 'responses') return mergeResponses(values, merger);
  if (agreed) return agreed;
  switch (key) {
    case 'tags':
      return shortList([...new Set(values.flatMap(({ node }) => textsOf(node)))]);
    case 'deprecated':
      return values.length === overloads.length && values.every(({ node }) => isTrue(node))
        ? nodeOf(true)
        : undefined;
    case 'security':
      return alternatives(key, mapping({}), merger);
    case 'servers':
      return alternatives(key, mapping({ url: '/' }), merger);
    case 'consumes':
    case 'produces':
    case 'schemes':
      return alternatives(key, undefined, merger);
    case 'callbacks':
      return byName((callbacks) => mergeCallback(callbacks, merger))(values, false, key);
    default:
      return undefined;
  }
}

/** One operation that allows all that any overload allows, for a tool that ignores every extension. */
export function mergeOperations(merger: Merger): Node {
  const shares = merger.overloads.map(({ operation }, owner) => ({ owner, node: operation }));
  const present = [...uniteFields(shares.map(({ node }) => node)).keys()].filter((key) => !isRecordKey(key));
  const isAlone = shares.length === 1 && has(shares[0]?.node, 'parameters');
  const entries = [...new Set(isAlone ? present : [...ORDER, ...present])].flatMap((key) => {
    const value = mergeField(key, sharesAt(shares, key), merger);
    return value ? entryOf(key, value) : [];
  });
  return mappingOf(entries);
}

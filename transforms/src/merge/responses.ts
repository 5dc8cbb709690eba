import type { Entry, Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { collectionLike, uniteFields, withoutLead } from '../path-items/unite';
import { mergeContent } from './content';
import type { Merger, Share } from './merger';
import { mergeHeaders } from './parameter';
import { anyPayload } from './request-body';
import {
  allSame,
  byName,
  ifAllAgree,
  keepingEach,
  mergeObjects,
  representative,
  resolved,
  sharesAt,
  type MergeContext,
  type Rules,
} from './rules';
import { allTexts } from './texts';
import { namedUnion } from './unions';

/** Merges Responses Objects, and the Response Objects of each status. */

interface ResponseContext extends MergeContext {
  readonly subject: string;
  readonly union: (schemas: readonly Share[], mediaType: string) => Node | undefined;
}

const RESPONSE: Rules<ResponseContext> = {
  summary: allTexts,
  description: allTexts,
  headers: mergeHeaders,
  content: (field, context) => mergeContent(field, { ...context, mergeHeaders }),
  links: ({ values }, { merger }) => keepingEach(values, 'links', merger),
  // These two fields are Swagger 2.0's. It allows one example for each media type, so those that differ are dropped.
  schema: ({ values }, { union }) => union(values, '*/*'),
  examples: byName(({ values }) => (allSame(values) ? values[0]?.node : undefined)),
};

function mergeResponse(written: readonly Share[], status: string, merger: Merger): Node | undefined {
  const responses = resolved(written, 'responses', merger);
  if (allSame(responses)) return representative(written, 'responses', merger);
  const subject = `the ${status} response`;
  if (responses.some(({ node }) => tree.has(node, '$ref'))) return anyPayload(subject, written, merger);
  const suffix = status === '200' ? 'Response' : `${status.replace(/^d/, 'D').replace(/\W/g, '')}Response`;
  return mergeObjects(responses, RESPONSE, {
    merger,
    subject,
    union: (schemas, mediaType) => namedUnion(schemas, { subject, suffix, mediaType }, merger),
  });
}

/**
 * Returns the response that covers a status which an overload does not list: its range, such as `4XX`, or its
 * `default`. If the overload has a 2xx response, its `default` covers only errors.
 */
function impliedResponse(responses: Node, status: string): Node | undefined {
  if (status === 'default' || tree.has(responses, status)) return undefined;
  const fallback = tree.get(responses, 'default');
  const covers =
    fallback && (/^[45]/.test(status) || !tree.keys(responses).some((key) => key.startsWith('2')));
  return tree.get(responses, `${status.charAt(0)}XX`) ?? (covers ? fallback : undefined);
}

/**
 * Returns the ranges and defaults that cover a status, unless they equal one of the `named` responses. They lose their
 * descriptions, which are not about this status.
 */
function impliedShares(
  all: readonly Share[],
  named: readonly Share[],
  status: string,
  merger: Merger,
): Share[] {
  const wordless = (shares: readonly Share[]): Share[] =>
    resolved(shares, 'responses', merger).map(({ owner, node }) => ({
      owner,
      node: tree.omit(node, (key) => key === 'description' || key === 'summary'),
    }));
  const implied = all.flatMap(({ owner, node }) => {
    const response = impliedResponse(node, status);
    return response ? { owner, node: response } : [];
  });
  const known = implied.length > 0 ? wordless(named) : [];
  return wordless(implied).filter(({ node }) => !known.some((share) => tree.sameData(share.node, node)));
}

const rankOf = (key: string): string => (/^\d/.test(key) ? key : '~');

const isSorted = (responses: Node): boolean =>
  tree.fields(responses).every(({ key }, index, list) => rankOf(list[index - 1]?.key ?? '0') <= rankOf(key));

export function mergeResponses(all: readonly Share[], merger: Merger): Node {
  const nodes = all.map(({ node }) => node);
  const united = [...uniteFields(nodes)];
  if (nodes.every(isSorted))
    united.sort(([a], [b]) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b))));
  const valueOf = (status: string): Node | undefined => {
    const own = sharesAt(all, status);
    if (status.startsWith('x-')) return ifAllAgree({ key: status, values: own, objects: all }, undefined);
    return mergeResponse([...own, ...impliedShares(all, own, status, merger)], status, merger);
  };
  const entries = united.flatMap(([status, [entry]]) => {
    const value = valueOf(status);
    return value ? tree.withValue(withoutLead(entry as Entry), value) : [];
  });
  return collectionLike('mapping', nodes, entries);
}

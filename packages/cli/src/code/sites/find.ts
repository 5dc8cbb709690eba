import { SyntaxKind, type SourceFile } from 'ts-morph';
import type { CallSite } from './call-site';
import { calleeOf } from './callee';
import { fetchSites } from './openapi-fetch';
import { reactQuerySites } from './react-query';
import { swrSites } from './swr';

/** Each knows the calls of one library. The first that knows a call has it. */
const LIBRARIES = [swrSites, reactQuerySites, fetchSites];

export const callSitesIn = (file: SourceFile): CallSite[] =>
  file.getDescendantsOfKind(SyntaxKind.CallExpression).flatMap((call) => {
    const callee = calleeOf(call.getExpression());
    return LIBRARIES.map((sitesOf) => sitesOf(call, callee)).find((sites) => sites.length > 0) ?? [];
  });

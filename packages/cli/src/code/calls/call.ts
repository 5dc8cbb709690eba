import { takesAnyString, type CallSite } from '../sites/call-site';
import { choose } from './choice';
import type { Clients } from '../sites/client';
import { Draft } from './draft';
import type { Endpoint } from '../migration/endpoint';
import { keysOf } from '../syntax/definition';
import { rename } from '../edits/members';
import { onlyMove, stays, type Migration } from '../migration/migration';
import { losesQuery, lostQuery, pitfallsOf } from './pitfalls';
import { intoObject, outOfObject } from './query-object';
import { KnownRequest } from './request';
import { Undecided, type Revision } from '../edits/revision';
import { fieldsToAdd, removeFields } from './selector-fields';
import { addSerializer, removeSerializer } from './serializer';

function renamePathParameters(draft: Draft, source: Endpoint, target: Endpoint): void {
  const { pathNames } = target;
  source.pathNames.forEach((name, index) => {
    const next = pathNames[index] ?? name;
    const member = next === name ? undefined : draft.member('params', 'path', name);
    if (member) draft.edit(rename(member, next));
  });
}

function revise(
  site: CallSite,
  request: KnownRequest,
  source: Endpoint,
  target: Endpoint,
  clients: Clients,
): Revision {
  const draft = new Draft(site);
  renamePathParameters(draft, source, target);
  removeFields(draft, source, target);

  const [from, to] = [source.queryObject, target.queryObject];
  if (site.isPaged && from?.name !== to?.name) {
    throw new Undecided(
      `the query of ${source.title} changes its shape, and the hook adds the page at the top of it`,
      'convert with --query-style flat, or migrate the call by hand',
    );
  }
  const fields = fieldsToAdd(draft, request, source, target);
  const nested = fields.filter(({ place, name }) => place === 'query' && target.nests(name));
  for (const { place, name, text } of fields.filter((field) => !nested.includes(field)))
    draft.add(place === 'body' ? [place, name] : ['params', place, name], text);
  if (to && !from) {
    intoObject(draft, source, target, nested);
    addSerializer(draft, request, source, to, clients);
  } else if (from && !to) {
    outOfObject(draft, from);
    removeSerializer(draft, request, from, target);
  }

  const query = request.init.at('params').at('query');
  const sendsQuery =
    fields.some(({ place }) => place === 'query') || (query.presence !== 'no' && !draft.dropsQuery);
  const wasIntact = !losesQuery(source) || query.presence === 'no';
  if (sendsQuery && wasIntact && losesQuery(target) && clients.option(site, 'Request').length === 0)
    draft.warnings.push(lostQuery(target));
  draft.warnings.push(...pitfallsOf(source, target, request));
  return draft.finish();
}

/** The changes to the options of a call, and the key that it then needs. */
export interface CallRevision extends Revision {
  readonly key: string;
}

/** Undefined for a call that has nothing to do with the conversion. */
export function reviseCall(
  site: CallSite,
  migrations: readonly Migration[],
  clients: Clients,
): CallRevision | undefined {
  const keys = keysOf(site.key);
  const moves = keys
    .flatMap((key) => migrations.flatMap((migration) => migration.atKey(key)))
    .filter(({ source }) => site.method === undefined || source.method === site.method);
  const [first] = moves.filter((move) => !stays(move));
  if (!first) return undefined;

  const changes = `${first.source.title} changes`;
  if (site.method === undefined)
    throw new Undecided(
      `${changes}, and the method of this call is not known here`,
      'write one call for each method',
    );
  if (takesAnyString(site))
    throw new Undecided(
      `${changes}, but this is not a typed openapi-fetch client`,
      'if it calls that API, migrate it by hand',
    );
  const move = onlyMove(keys.length > 1 ? [first] : moves);
  const request = new KnownRequest(site.known, move.source);
  const target = choose(move, request);
  if (keys.length > 1) throw notLiteral(move.source.title, target.key);
  if (site.isKeyOnly) return { edits: [], warnings: [], key: target.key };
  return { ...revise(site, request, move.source, target, clients), key: target.key };
}

export const notLiteral = (before: string, after: string): Undecided =>
  new Undecided(
    `${before} changes to ${after}, but the path of this call is not a literal`,
    'write the path in the call, or change it where it is defined',
  );

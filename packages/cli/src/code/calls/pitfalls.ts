import { openapi, tree, type Message } from '@oas-xform/core';
import type { Endpoint } from '../migration/endpoint';
import type { KnownRequest } from './request';
import { someOf } from '../edits/revision';

/** What openapi-fetch and openapi-typescript get wrong about a new endpoint, and no edit to a call can mend. */

/** The query is appended to the key as it stands, so it lands after a `#`, or after a second `?`. */
export const losesQuery = ({ key }: Endpoint): boolean => /^[#?]/.test(openapi.splitKey(key).suffix);

export const lostQuery = ({ key }: Endpoint): Message => ({
  code: 'query-after-key',
  cause: `openapi-fetch appends the query to the key, so after ${key} it does not reach the server intact`,
  hint: 'give the client the Request class in docs/code-migration.md',
});

/** openapi-fetch looks up all that stands between the braces, but for a final `*`. */
function fills({ key, pathNames }: Endpoint): boolean {
  const { path } = openapi.splitKey(key);
  return openapi
    .variablesOf(path)
    .filter(({ kind }) => kind !== 'query')
    .every(
      ({ start, end }, index) => path.slice(start, end).replace(/\*\}$/, '}') === `{${pathNames[index]}}`,
    );
}

const isTyped = ({ item, operation }: Endpoint): boolean =>
  item.section === 'paths' && operation !== undefined;

function omittedDefaults(source: Endpoint, target: Endpoint, request: KnownRequest): string[] {
  if (source.queryObject) return [];
  return source.parameters
    .filter(({ place, name }) => place === 'query' && target.nests(name))
    .filter((each) =>
      openapi
        .partsOf(openapi.schemaOfParameter(each), source.specification)
        .some((part) => tree.has(part, 'default')),
    )
    .map(({ name }) => name)
    .filter((name) => request.field('query', name).presence !== 'yes');
}

export function pitfallsOf(source: Endpoint, target: Endpoint, request: KnownRequest): Message[] {
  const messages: Message[] = [];
  if (fills(source) && !fills(target)) {
    messages.push({
      code: 'unfilled-parameter',
      cause: `openapi-fetch does not fill in the parameters of ${target.key} as they are spelled`,
      hint: 'give the client a pathSerializer, or keep the document in x-multi-segment',
    });
  }
  if (isTyped(source) && !isTyped(target)) {
    messages.push({
      code: 'untyped-operation',
      cause: `openapi-typescript cannot read ${target.title} in this encoding, so the call will have no types`,
      hint: 'generate the types from fragment or discriminator',
    });
  }
  const omitted = omittedDefaults(source, target, request);
  if (omitted.length > 0) {
    messages.push({
      code: 'default-required',
      cause: `openapi-typescript makes a property with a default required, and this call leaves out ${someOf(omitted)}`,
      hint: 'generate the types with --default-non-nullable=false, or convert with --query-style flat',
    });
  }
  return messages;
}
